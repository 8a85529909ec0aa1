/** The bytes of a text as editors and shells save it. */
export function savedForms(text) {
  const encodings = {
    'UTF-8': (each) => Buffer.from(each),
    'UTF-16LE': (each) => Buffer.from(each, 'utf16le'),
    'UTF-16BE': (each) => Buffer.from(each, 'utf16le').swap16(),
  };
  return Object.entries(encodings).flatMap(([name, encode]) => [
    [name, encode(text)],
    [`${name} with a byte-order mark`, encode(`\ufeff${text}`)],
    [`${name} with a byte-order mark and CRLF`, encode(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ]);
}

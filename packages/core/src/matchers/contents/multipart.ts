import { decodeText, fromCodeUnits } from '../../values/bytes.ts';

export interface FormPart {
  readonly name: string;
  readonly filename: string | undefined;
  readonly type: string | undefined;
  readonly bytes: Uint8Array;
}

function parameterOf(header: string, name: string): string | undefined {
  const [, quoted, bare] = new RegExp(String.raw`;\s*${name}\s*=\s*(?:"([^"]*)"|([^\s;]+))`, 'i').exec(header) ?? [];
  // Browsers escape these three in names.
  return (quoted ?? bare)?.replace(/%(22|0D|0A)/g, decodeURIComponent);
}

/** Nothing if the bytes are no such form. The `formData()` of Node 20 refuses short boundaries, and jsdom has none. */
export function parseMultipart(bytes: Uint8Array, contentType: string): FormPart[] | undefined {
  const boundary = parameterOf(contentType, 'boundary');
  // One character for each byte, so that places in the text are places in the bytes.
  const text = `\r\n${fromCodeUnits(bytes)}`;
  const delimiter = `\r\n--${boundary}`;
  const parts: FormPart[] = [];
  for (let start = boundary ? text.indexOf(delimiter) : -1; start !== -1;) {
    start += delimiter.length;
    if (text.startsWith('--', start)) return parts;
    const [headEnd, end] = [text.indexOf('\r\n\r\n', start), text.indexOf(delimiter, start)];
    if (headEnd === -1 || end < headEnd) break;
    const head = decodeText(bytes.subarray(start - 2, headEnd - 2)) ?? '';
    const disposition = /^content-disposition:.*/im.exec(head)?.[0] ?? '';
    const name = parameterOf(disposition, 'name');
    if (name === undefined) break;
    const type = /^content-type:[ \t]*(.*)/im.exec(head)?.[1];
    parts.push({
      name,
      filename: parameterOf(disposition, 'filename'),
      type,
      bytes: bytes.subarray(headEnd + 2, end - 2),
    });
    start = end;
  }
  return undefined;
}

/** A regular expression that is built on first use. One with Unicode properties takes long to parse, even as a literal. */
export function unicodeRegex(source: string, flags = ''): () => RegExp {
  let regex: RegExp | undefined;
  return () => (regex ??= new RegExp(source, `u${flags}`));
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** Builds a regular expression on first use, since one with Unicode properties is slow to parse, even as a literal. */
export function unicodeRegex(source: string, flags = ''): () => RegExp {
  let regex: RegExp | undefined;
  return () => (regex ??= new RegExp(source, `u${flags}`));
}

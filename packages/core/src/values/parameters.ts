/** The entries of Headers, URLSearchParams or FormData by name. A repeated name holds an array. */
export function groupParameters(parameters: object): Map<string, unknown> {
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of parameters as Iterable<[string, unknown]>) {
    const list = lists.get(name);
    if (list) list.push(value);
    else lists.set(name, [value]);
  }
  return new Map(Array.from(lists, ([name, list]) => [name, list.length === 1 ? list[0] : list]));
}

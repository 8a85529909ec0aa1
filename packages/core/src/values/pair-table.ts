import { isArray, NativeMap } from './intrinsics.ts';

/** Most patterns meet one value, and a Map for each would take several times the memory. */
const MAX_LISTED = 8;

/** Entries about pairs of objects. A pair may have several. */
export class PairTable<Entry extends { readonly value: object; readonly pattern: object }> {
  private readonly byPattern = new NativeMap<object, Entry[] | Map<object, Entry[]>>();

  /** The entries of this pair, perhaps among some for other values. */
  around(value: object, pattern: object): readonly Entry[] | undefined {
    const found = this.byPattern.get(pattern);
    return isArray(found) ? found : found?.get(value);
  }

  add(entry: Entry): void {
    const found = this.byPattern.get(entry.pattern);
    if (!found) this.byPattern.set(entry.pattern, [entry]);
    else if (!isArray(found)) found.set(entry.value, [...(found.get(entry.value) ?? []), entry]);
    else if (found.push(entry) > MAX_LISTED) {
      this.byPattern.set(entry.pattern, new NativeMap());
      for (const each of found) this.add(each);
    }
  }

  remove(entry: Entry): void {
    const entries = this.around(entry.value, entry.pattern) as Entry[];
    entries.splice(entries.indexOf(entry), 1);
    if (entries.length > 0) return;
    const found = this.byPattern.get(entry.pattern)!;
    if (isArray(found)) this.byPattern.delete(entry.pattern);
    else found.delete(entry.value);
  }
}

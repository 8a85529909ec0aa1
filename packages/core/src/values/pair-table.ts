import { isArray, NativeMap } from './intrinsics.ts';

/** A pattern keeps this many entries in a list. Most meet one value, and a Map for each would waste memory. */
const MAX_LISTED = 8;

/** Stores entries under the identities of a value and a pattern. One pair may have several entries. */
export class PairTable<Entry extends { readonly value: object; readonly pattern: object }> {
  private readonly byPattern = new NativeMap<object, Entry[] | Map<object, Entry[]>>();

  /** Returns the entries of this pair, perhaps mixed with those of other values, so the caller must check `value`. */
  candidatesFor(value: object, pattern: object): readonly Entry[] | undefined {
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
    const entries = this.candidatesFor(entry.value, entry.pattern) as Entry[];
    entries.splice(entries.indexOf(entry), 1);
    if (entries.length > 0) return;
    const found = this.byPattern.get(entry.pattern)!;
    if (isArray(found)) this.byPattern.delete(entry.pattern);
    else found.delete(entry.value);
  }
}

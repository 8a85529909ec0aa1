import { NativeMap } from './intrinsics.ts';

/** A map whose keys are pairs of objects. */
export class PairMap<Entry> {
  private readonly byPattern = new NativeMap<object, Map<object, Entry>>();

  get(value: object, pattern: object): Entry | undefined {
    return this.byPattern.get(pattern)?.get(value);
  }

  set(value: object, pattern: object, entry: Entry): void {
    let byValue = this.byPattern.get(pattern);
    if (!byValue) this.byPattern.set(pattern, (byValue = new NativeMap()));
    byValue.set(value, entry);
  }

  delete(value: object, pattern: object): void {
    const byValue = this.byPattern.get(pattern);
    if (byValue?.delete(value) && byValue.size === 0) this.byPattern.delete(pattern);
  }
}

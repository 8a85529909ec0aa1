// What a pattern may ask of a place short of one literal. The third such bound is an `Interval`.
// That may come from another copy of the library, so it has no class: it is any other object among the literals.

/** A string that starts with the text. */
export class Prefix {
  constructor(readonly text: string) {}

  begins(found: unknown): found is string {
    return typeof found === 'string' && found.startsWith(this.text);
  }
}

/** One of some literals or bounds. */
export class Choice {
  constructor(readonly literals: readonly unknown[]) {}
}

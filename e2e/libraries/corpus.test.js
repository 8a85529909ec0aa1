import { CORPUS } from './corpus.js';
import { describe, expect, m, test } from './runner.js';
import { expectEqual, holds, outcome, reportOf } from './verdicts.js';

/** Where the runner refuses equal values for a cache or a wrapper's bookkeeping, as docs/patterns.md lists. */
const ACCEPTED_ON_PURPOSE =
  /^(Luxon|Mongoose|Sequelize|MobX|immer|Effect|happy-dom|jsdom (NodeList|.*[eE]vent)|Request|Response)/;

describe.each(Object.entries(CORPUS))('%s', (name, { make, use, shows, hides = [] }) => {
  const others = () => [3, 4, 5, 6, 7].map(make);
  const used = (n) => {
    const value = make(n);
    use?.(value);
    return value;
  };

  test('equal values pass, also after use', () => {
    expectEqual(true, make(1), make(1), others);
    expectEqual(true, used(1), make(1), others);
  });

  test('different values fail in both directions', () => {
    expectEqual(false, make(1), make(2), others);
    expectEqual(false, used(1), used(2), others);
  });

  test("the two laws hold against the runner's toEqual", () => {
    for (const [a, b] of [
      [make(1), make(1)],
      [used(1), make(1)],
      [make(1), make(2)],
    ]) {
      const isEqualToRunner = holds(() => expect(a).toEqual(b));
      const result = m.match(a, b);
      if (result.pass && !isEqualToRunner) expect(name).toMatch(ACCEPTED_ON_PURPOSE);
      // What we refuse beyond the runner, the report must show: two unlike texts, or the word of the class's equality.
      for (const { expected, received } of isEqualToRunner ? result.mismatches : [])
        if (expected === m.describePattern(received)) expect(result.message()).toContain('says that they differ');
    }
  });

  test('the indexed and the plain pairing agree', () => {
    const elements = [1, 2, 3, 3, 4, 5, 6, 7].map(used);
    for (const ns of [[3, 3, 7, 1], [3, 3, 3], [8], [2, 9], [7, 6, 5, 4, 3, 3, 2, 1]]) {
      const patterns = ns.map(make);
      // A predicate is opaque to the index.
      const opaque = patterns.map((pattern) => m.predicate('equal', (value) => m.match(value, pattern).pass));
      for (const factory of [m.containsEach, m.consistsOf, m.containsNone, m.containsInOrder])
        expect([ns, outcome(elements, factory(patterns))]).toEqual([ns, outcome(elements, factory(opaque))]);
    }
  });

  test('the report shows the value as its users know it', () => {
    const report = reportOf(make(1), make(2));
    for (const text of shows) expect(report).toContain(text);
    for (const text of hides) expect(report).not.toContain(text);
  });
});

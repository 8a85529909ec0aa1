import { CORPUS } from './corpus.js';
import { describe, expect, m } from './runner.js';
import { expectEqual, holds, outcome, reportOf, testWith, wordsOf } from './verdicts.js';

/** Where the runner refuses equal values for a cache or a wrapper's bookkeeping, as docs/patterns.md lists. */
const ACCEPTED_ON_PURPOSE =
  /^(Luxon|Mongoose|Sequelize|MobX|immer|Effect|happy-dom|jsdom (NodeList|.*[eE]vent)|Request|Response)/;

/** Patterns made from what each matcher sees of `twin`. Not all of them hold. */
function patternsLookingInto(twin, element) {
  const seenBy = (factory) => {
    const seen = [];
    m.match(twin, factory(m.predicate('seen', (part) => seen.push(part))));
    return seen;
  };
  const names = [];
  for (let holder = twin; holder && Object.getPrototypeOf(holder); holder = Object.getPrototypeOf(holder))
    names.push(...Object.getOwnPropertyNames(holder).slice(0, 6));
  const factories = [
    ...[m.keys, m.values, m.size, m.every, m.ok, m.err],
    ...seenBy(m.keys)
      .flat()
      .slice(0, 3)
      .map((key) => (part) => m.entries(new Map([[key, part]]))),
    ...names
      .slice(0, 12)
      .flatMap((name) => [
        (part) => m.fields({ [name]: part }),
        (part) => m.anyField({ [name]: part, other: 0 }),
        (part) => m.properties({ [`["${name}"]`]: part }),
      ]),
  ];
  const members = seenBy(m.every);
  return [
    m.sameAs(element),
    ...[m.elements, m.consistsOf, m.containedIn].map((factory) => factory(members)),
    ...factories.flatMap((factory) =>
      seenBy(factory)
        .slice(0, 1)
        .filter((part) => typeof part !== 'function')
        .map((part) => factory(part)),
    ),
  ];
}

const CASES = ['always', 'private'].flatMap((getters) =>
  Object.entries(CORPUS).map(([name, entry]) => [name, getters, entry]),
);

describe.each(CASES)('%s, with getters: %s', (name, getters, { make, use, shows, printsAs, hides = [] }) => {
  const test = (title, body) => testWith({ getters }, title, body);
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
    // A predicate is opaque to the index. Each pair is compared once, however many of the matchers ask.
    const opaqueFor = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => {
      const equal = elements.filter((element) => m.match(element, make(n)).pass);
      return m.predicate('equal', (value) => equal.includes(value));
    });
    for (const ns of [[3, 3, 7, 1], [3, 3, 3], [8], [2, 9], [7, 6, 5, 4, 3, 3, 2, 1]]) {
      const [patterns, opaque] = [ns.map(make), ns.map((n) => opaqueFor[n - 1])];
      for (const factory of [m.containsEach, m.consistsOf, m.containsNone, m.containsInOrder])
        expect([ns, outcome(elements, factory(patterns))]).toEqual([ns, outcome(elements, factory(opaque))]);
    }
  });

  test('the index finds the value by each matcher that looks into it', () => {
    const elements = [1, 2, 3, 4, 5, 6].map(used);
    // These make the index go by the keys that the elements have.
    const strangers = Array.from({ length: 17 }, (_, n) => ({ [`stranger ${n}`]: n }));
    let holding = 0;
    for (const pattern of patternsLookingInto(make(3), elements[2])) {
      if (!m.match(elements[2], pattern).pass) continue;
      holding++;
      expect([...elements, ...strangers]).toContainEach([...strangers, pattern]);
      expect(elements.map((element) => [element])).toContainEach([m.some(pattern)]);
    }
    expect(holding).toBeGreaterThan(0);
  });

  test('the report shows the value as its users know it', () => {
    const report = reportOf(make(1), make(2));
    for (const text of shows) expect(report).toContain(text);
    if (printsAs) expect(wordsOf(make(1), null)).toContain(`Received: ${printsAs}`);
    for (const text of hides) expect(report).not.toContain(text);
  });
});

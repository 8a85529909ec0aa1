import fc from 'fast-check';

class Point {
  constructor(x, y) {
    Object.assign(this, { x, y });
  }
}

const key = fc.constantFrom('a', 'b', 'c');
const leaf = fc.oneof(
  fc.constantFrom(0, -0, 1, NaN, '', 'a', '1', true, false, null, undefined, BigInt(1)),
  fc.constantFrom(0, 1).map((time) => new Date(time)),
  fc.constantFrom('g', '').map((flags) => new RegExp('a', flags)),
);

/** Ordinary data from few parts, so that two samples are often alike. */
function data({ instances }) {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: false }),
      ...(instances ? [fc.tuple(tie('value'), tie('value')).map(([x, y]) => new Point(x, y))] : []),
    ),
  })).value;
}

/** A deep copy in which each choice may drop a key, replace a value or forget a class. */
function varied(value, choices, replacement) {
  const choice = choices.next().value;
  if (choice === 0) return replacement;
  if (value instanceof Date) return new Date(value.getTime());
  if (Array.isArray(value)) return value.map((part) => varied(part, choices, replacement));
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return value;
  const entries = Object.entries(value).map(([name, part]) => [name, varied(part, choices, replacement)]);
  return Object.fromEntries(choice < 4 ? entries.slice(1) : choice < 6 ? entries.reverse() : entries);
}

/** A value, and a copy that is often equal and otherwise close. */
export function nearPairs(options) {
  return fc
    .tuple(data(options), fc.array(fc.nat(15), { minLength: 10, maxLength: 30 }), data(options))
    .map(([value, choices, replacement]) => [value, varied(value, choices.values(), replacement)]);
}

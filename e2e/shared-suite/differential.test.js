import fc from 'fast-check';
import { nearPairs } from './arbitraries.js';
import { passes } from './helpers.js';
import { expect, m, test } from './runner.js';

function compareVerdicts(pairs, ours, theirs) {
  const seen = { true: 0, false: 0 };
  fc.assert(
    fc.property(pairs, ([a, b]) => {
      const verdict = passes(() => theirs(a, b));
      seen[verdict]++;
      return m.match(a, ours(b)).pass === verdict;
    }),
    { seed: 20261220, numRuns: 1500 },
  );
  // Agreement would mean little if the generator made only one verdict.
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(150);
}

const eitherWay = (pairs) => fc.tuple(pairs, fc.boolean()).map(([pair, swap]) => (swap ? pair.reverse() : pair));

test('equality agrees with toEqual on ordinary data', () => {
  compareVerdicts(
    eitherWay(nearPairs({ instances: true })),
    (b) => b,
    (a, b) => expect(a).toEqual(b),
  );
}, 60_000);

const isRecord = (value) =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  !(value instanceof Date) &&
  !(value instanceof RegExp);

/** The listed differences: toMatchObject lets `{}` take any value, and takes a RegExp for a `{}`. */
function meetsKnownDifference(value, shape) {
  if (shape instanceof RegExp) return true;
  if (typeof shape !== 'object' || shape === null || shape instanceof Date) return false;
  if (typeof value !== 'object' || value === null) return isRecord(shape) && Object.keys(shape).length === 0;
  return Object.keys(shape).some((key) => meetsKnownDifference(value[key], shape[key]));
}

test('fields agrees with toMatchObject, but for the listed differences', () => {
  const pairs = eitherWay(nearPairs({ instances: false }))
    .filter(([value, shape]) => !meetsKnownDifference(value, shape))
    .map(([value, shape]) => [{ root: value }, shape]);
  compareVerdicts(
    pairs,
    (b) => m.fields({ root: b }),
    (a, b) => expect(a).toMatchObject({ root: b }),
  );
}, 60_000);

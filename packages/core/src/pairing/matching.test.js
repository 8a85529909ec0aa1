import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casesOf } from '../../test-support/graphs.js';
import { range } from '../../test-support/helpers.js';
import { Candidates, Matching } from './matching.ts';

/** The size of a maximum matching, by trying every choice. */
function bruteForce([edges, ...others], taken = []) {
  if (!edges) return 0;
  const sizes = edges.map((isEdge, at) => (isEdge && !taken.includes(at) ? 1 + bruteForce(others, [...taken, at]) : 0));
  return Math.max(bruteForce(others, taken), ...sizes);
}

test('choosing again leaves a maximum matching, also where a second search shares the candidates', () => {
  const rows = fc.array(fc.array(fc.boolean(), { minLength: 6, maxLength: 6 }), { minLength: 4, maxLength: 7 });
  let restarts = 0;
  fc.assert(
    fc.property(rows, fc.nat(6), (edges, likely) => {
      const matching = new Matching(edges.length, 6, (pattern, element) => edges[pattern][element], 0);
      const [few, all] = [likely, 6].map((count) => new Candidates(range(count)));
      // The searches begin as if they had been slow, so that the patterns choose again in the first or the second.
      matching.edgesAsked = 7 * likely + 1;
      matching.grow((pattern) => (pattern % 2 === 0 ? few : all));
      matching.edgesAsked = 100;
      matching.grow(() => all);
      restarts += matching.round;
      const pairs = matching.partners.flatMap((element, pattern) => (element === -1 ? [] : [[pattern, element]]));
      expect(pairs.every(([pattern, at]) => edges[pattern][at] && matching.owners[at] === pattern)).toBe(true);
      expect([matching.size, pairs.length]).toEqual([bruteForce(edges), bruteForce(edges)]);
    }),
    { seed: 33, numRuns: casesOf(500) },
  );
  expect(restarts).toBeGreaterThan(100);
});

test('ranges that lie inside each other take few questions for each pair, in any order', () => {
  const count = 400;
  const orders = [range(count), range(count).reverse(), range(count).map((n) => (151 * n) % count)];
  for (const bounds of orders) {
    for (const numbers of orders) {
      let asked = 0;
      const matching = new Matching(count, count, (pattern, element) => ++asked && numbers[element] >= bounds[pattern]);
      const all = new Candidates(range(count));
      matching.grow(() => all);
      expect([matching.size, asked < 4 * count ** 2]).toEqual([count, true]);
    }
  }
});

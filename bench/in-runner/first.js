import { SHAPES, shuffled } from './data.js';
import { time } from './measure.js';
import { sortBoth } from './peers.js';
import { expect, test } from './runner.js';
import { appendFileSync } from 'node:fs';

/** The one test of a file. Files take turns in which side goes first. */
export function timeFirstAssertion(shape, isOursFirst) {
  test('first', () => {
    const [received, expected] = [shuffled(SHAPES[shape](2000)), SHAPES[shape](2000)];
    const sides = [
      ['peer', sortBoth(received, expected)],
      ['ours', () => expect(received).toConsistOf(expected)],
    ];
    const times = (isOursFirst ? sides.reverse() : sides).map(([side, work]) => [side, time(work)]);
    appendFileSync('rows.jsonl', `${JSON.stringify({ shape, ...Object.fromEntries(times) })}\n`);
  });
}

import { expect, test } from 'vitest';
import { attempt, pick, randoms, same, textOf } from '../../../test-support/fuzzing.js';
import { casesOf } from '../../../test-support/graphs.js';
import { range } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';
import { describeJsonError } from './json-position.ts';

const JSON_PIECES = [
  '{',
  '}',
  '[',
  ']',
  ',',
  ':',
  '"',
  '"a"',
  '\\',
  '\\u00',
  'e9',
  '0',
  '-',
  '1.5',
  'e',
  'true',
  'nul',
  ' ',
  '\n',
  '\t',
];

function randomJson(random, depth = 3) {
  const parts = () => range(random(4)).map(() => randomJson(random, depth - 1));
  if (depth === 0 || random(3) === 0) return pick(random, [0, -1.5e21, true, null, textOf(random, JSON_PIECES, 3)]);
  return random(2) ? parts() : Object.fromEntries(parts().map((part, index) => [`k${index}`, part]));
}

test('the position in invalid JSON is that of the token at which the engine stops', () => {
  let compared = 0;
  for (const random of randoms(4000, 3)) {
    const valid = JSON.stringify(randomJson(random), undefined, random(2));
    const cut = random(valid.length + 1);
    const text = valid.slice(0, cut) + textOf(random, JSON_PIECES, 2) + valid.slice(cut + random(3));
    const error = attempt(() => JSON.parse(text));
    if (!(error instanceof SyntaxError)) continue;
    const ours = Number(/at position (\d+), line/.exec(describeJsonError(text))[1]);
    const theirs = Number(/at position (\d+)/.exec(error.message)?.[1] ?? ours);
    compared += Number(error.message.includes('at position'));
    // Inside a broken word, number or escape, the engine points further in.
    same(ours <= theirs && /^(?:[-.\d]|[eE][+-]?|\\u?[\da-f]*|[a-z])*$/i.test(text.slice(ours, theirs)), true, [
      text,
      ours,
      theirs,
    ]);
  }
  expect(compared).toBeGreaterThan(casesOf(1000));
});

test('with bigints, each integer is exact and all else is as JSON.parse has it', () => {
  for (const random of randoms(2000, 4)) {
    const integer = BigInt(
      `${pick(random, ['', '-'])}9${range(14 + random(6))
        .map(() => random(10))
        .join('')}`,
    );
    const noise = [randomJson(random), `${integer}`, `\\"${integer}`];
    const { value } = m.match(
      `[${JSON.stringify(noise)},{"n":${integer}},${integer}.0]`,
      m.json(undefined, { bigints: true }),
    );
    const type = Number.isSafeInteger(Number(integer)) ? 'number' : 'bigint';
    same([value[0], typeof value[1].n, `${value[1].n}`, value[2]], [noise, type, `${integer}`, Number(integer)], noise);
  }
});

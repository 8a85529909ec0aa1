import { expect, test } from 'vitest';
import { attempt, pick, randoms, same } from '../../../test-support/fuzzing.js';
import { casesOf } from '../../../test-support/graphs.js';
import * as m from '../../index.ts';

test('an ISO date is the time that Date finds, and a day that Date would roll over is none', () => {
  const two = (bound) => String(random(bound)).padStart(2, '0');
  let random;
  let real = 0;
  for (random of randoms(4000, 6)) {
    const day = `${String(random(2500)).padStart(4, '0')}-${two(14)}-${two(33)}`;
    const time = `T${two(24)}:${two(62)}:${two(62)}.${random(10)}${two(100)}`;
    const offset = pick(random, ['Z', `${pick(random, '+-')}${two(26)}:${two(62)}`]);
    const isRealDay = attempt(() => new Date(day).toISOString().startsWith(day)) === true;
    const wanted = isRealDay ? Date.parse(day + time + offset) : NaN;
    real += Number(!Number.isNaN(wanted));
    same(m.match(day + time + offset, m.anIsoDate()).value?.getTime() ?? NaN, wanted, day + time + offset);
  }
  expect(real).toBeGreaterThan(casesOf(2000));
});

// For the *.fuzz.test.js files, which try a parser of ours against another one, or against what made its input.
import { expect } from 'vitest';
import { casesOf, randomFrom } from './graphs.js';
import { range } from './helpers.js';

export function* randoms(count, seed) {
  for (let index = 0; index < casesOf(count); index++) yield randomFrom(seed + 7919 * index);
}

export const pick = (random, choices) => choices[random(choices.length)];
export const textOf = (random, pieces, max) =>
  range(random(max + 1))
    .map(() => pick(random, pieces))
    .join('');

/** `expect` is too slow for millions of passes. */
export function same(found, wanted, input) {
  if (JSON.stringify(found) !== JSON.stringify(wanted)) expect(found, JSON.stringify(input)).toEqual(wanted);
}

export function attempt(work) {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

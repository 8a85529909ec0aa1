import { type Outcome, PASS } from '../outcomes/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import { textOf } from '../print/leaves.ts';
import { is } from '../values/intrinsics.ts';
import { type Bag, type Kind, tagOf, timeOf } from '../values/objects.ts';
import { compareArrays } from './arrays.ts';
import { compareBinary } from './binary.ts';
import { compareIterables, compareMaps, compareParameters, compareSets } from './collections.ts';
import { compareErrors, compareKeys, compareRecords } from './records.ts';
import { runnerEquals } from './runner-equality.ts';
import type { Walk } from './walk.ts';

export type Comparison = (walk: Walk, value: Bag, pattern: Bag, rules: Rules) => Outcome;

function asWhole(areEqual: (value: Bag, pattern: Bag, walk: Walk) => boolean): Comparison {
  return (walk, value, pattern) => (areEqual(value, pattern, walk) ? PASS : walk.differ(value, pattern));
}

// The bytes of a Blob cannot be read without waiting.
const BLOB_KEYS = ['name', 'size', 'type'];

/** How two distinct objects of one kind are compared. */
export const FAMILIES: Record<Kind, Comparison> = {
  record: compareRecords,
  array: compareArrays,
  error: compareErrors,
  set: compareSets,
  map: compareMaps,
  parameters: compareParameters,
  iterable: compareIterables,
  binary: compareBinary,
  blob: (walk, value, pattern, rules) => compareKeys(walk, value, pattern, rules, BLOB_KEYS, BLOB_KEYS),
  date: asWhole((value, pattern) => is(timeOf(value), timeOf(pattern))),
  regexp: asWhole((value, pattern) => value.source === pattern.source && value.flags === pattern.flags),
  boxed: asWhole((value, pattern) => is(value.valueOf(), pattern.valueOf())),
  text: asWhole((value, pattern) => tagOf(value) === tagOf(pattern) && textOf(value) === textOf(pattern)),
  node: asWhole((value, pattern) => (value.isEqualNode as (other: unknown) => boolean)(pattern)),
  immutable: asWhole((value, pattern, walk) => runnerEquals(value, pattern, walk.testers)),
  identity: asWhole(() => false),
};

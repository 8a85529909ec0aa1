import { at, type Outcome, PASS } from '../outcomes/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import { counted, formatCount } from '../print/text.ts';
import { bytesOf, unitsOf } from '../values/bytes.ts';
import { is } from '../values/intrinsics.ts';
import { type Bag, classNameOf, tagOf } from '../values/objects.ts';
import { isTolerated } from '../values/order.ts';
import type { Walk } from './walk.ts';

const WORD = 4;

/** How many leading bytes are known to agree. It reads whole words where both sides are aligned. */
function agreeingBytes(left: Uint8Array, right: Uint8Array): number {
  const length = Math.min(left.length, right.length);
  let offset = 0;
  if (left.byteOffset % WORD === 0 && right.byteOffset % WORD === 0) {
    const words = Math.floor(length / WORD);
    const leftWords = new Int32Array(left.buffer, left.byteOffset, words);
    const rightWords = new Int32Array(right.buffer, right.byteOffset, words);
    while (offset < words && leftWords[offset] === rightWords[offset]) offset++;
    offset *= WORD;
  }
  while (offset < length && left[offset] === right[offset]) offset++;
  return offset;
}

/** By kind and contents. Reports the first offset that differs. */
export function compareBinary(walk: Walk, value: Bag, pattern: Bag, { tolerance }: Rules): Outcome {
  if (tagOf(value) !== tagOf(pattern) || classNameOf(value) !== classNameOf(pattern))
    return walk.differ(value, pattern);
  const [units, expectedUnits] = [unitsOf(value), unitsOf(pattern)];
  const unitSize = typeof value.BYTES_PER_ELEMENT === 'number' ? value.BYTES_PER_ELEMENT : 1;
  const common = Math.min(units.length, expectedUnits.length);
  const agree = (unit: unknown, expected: unknown): boolean =>
    is(unit, expected) || isTolerated(unit, expected, tolerance);

  // Unlike bytes can still be equal elements: NaN has many bit patterns.
  let offset = Math.floor(agreeingBytes(bytesOf(value), bytesOf(pattern)) / unitSize);
  while (offset < common && agree(units[offset], expectedUnits[offset])) offset++;
  const isSameLength = units.length === expectedUnits.length;
  if (offset === common && isSameLength) return PASS;

  const lengths = isSameLength
    ? ''
    : `; ${counted(units.length, unitSize === 1 ? 'byte' : 'element')} instead of ${formatCount(expectedUnits.length)}`;
  const note = `the first difference is at offset ${offset}${lengths}`;
  return offset === common
    ? walk.fail({ received: value, expected: pattern, note })
    : at(offset, walk.fail({ received: units[offset], expected: expectedUnits[offset], note }));
}

import { at, type Outcome, PASS } from '../protocol/outcome.ts';
import { NOTHING, type Projection } from '../protocol/projection.ts';
import { type Rules, toleratesNumbers } from '../protocol/rules.ts';
import { bytesOf, unitsOf } from '../values/bytes.ts';
import { is } from '../values/intrinsics.ts';
import { type Bag, classNameOf, tagOf } from '../values/objects.ts';
import { counted, formatCount } from '../values/text.ts';
import type { Comparer, Kind } from './kind.ts';
import { isTolerated } from './tolerance.ts';

const WORD = 4;
const TAGS = ['ArrayBuffer', 'SharedArrayBuffer'];
const NativeArrayBuffer = ArrayBuffer;
const { imul } = Math;

/** Counts the leading bytes that agree. For speed, it reads four at a time where both sides are aligned. */
function agreeingBytes(left: Uint8Array, right: Uint8Array): number {
  const length = Math.min(left.length, right.length);
  let offset = 0;
  if (length > 16 * WORD && left.byteOffset % WORD === 0 && right.byteOffset % WORD === 0) {
    const words = Math.floor(length / WORD);
    const leftWords = new Int32Array(left.buffer, left.byteOffset, words);
    const rightWords = new Int32Array(right.buffer, right.byteOffset, words);
    while (offset < words && leftWords[offset] === rightWords[offset]) offset++;
    offset *= WORD;
  }
  while (offset < length && left[offset] === right[offset]) offset++;
  return offset;
}

/** Compares by class and contents, and reports the first offset that differs. */
function compareBinary(comparer: Comparer, value: Bag, pattern: Bag, rules: Rules): Outcome {
  if (tagOf(value) !== tagOf(pattern) || classNameOf(value) !== classNameOf(pattern))
    return comparer.differ(value, pattern);
  const [units, expectedUnits] = [unitsOf(value), unitsOf(pattern)];
  const unitSize = typeof value.BYTES_PER_ELEMENT === 'number' ? value.BYTES_PER_ELEMENT : 1;
  const common = Math.min(units.length, expectedUnits.length);
  const agree = (unit: unknown, expected: unknown): boolean => is(unit, expected) || isTolerated(unit, expected, rules);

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
    ? comparer.fail({ received: value, expected: pattern, note })
    : at(offset, comparer.fail({ received: units[offset], expected: expectedUnits[offset], note }));
}

const CHECKSUM: Projection = {
  read(value) {
    if (!NativeArrayBuffer.isView(value) && !TAGS.includes(tagOf(value))) return NOTHING;
    const [units, bytes] = [unitsOf(value), bytesOf(value)];
    const unitSize = bytes.length / units.length;
    let sum = bytes.length;
    for (let offset = 0; offset < bytes.length; offset++) {
      const unit = units[(offset / unitSize) | 0];
      // The bytes of a NaN are skipped, since equal NaNs may have different bits.
      if (unit === unit) sum = imul(sum ^ bytes[offset]!, 16777619);
    }
    return sum;
  },
};

/** Covers ArrayBuffers and their views: typed arrays, Buffers and DataViews. */
export const BINARY: Kind = {
  isRecord: false,
  tags: TAGS,
  recognises: (value) => NativeArrayBuffer.isView(value),
  isWhole: true,
  isUnread: (value) => (value.BYTES_PER_ELEMENT ?? 1) === 1,
  compare: compareBinary,
  print: (value, pen) => `${classNameOf(value)} ${pen.units(unitsOf(value))}`,
  indexBy: (_value, rules) => (toleratesNumbers(rules) ? [] : [CHECKSUM]),
};

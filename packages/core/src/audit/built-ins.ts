// These built-in values keep their contents outside their fields, so a runner may take them for empty objects.
import { unitsOf } from '../values/bytes.ts';
import { is } from '../values/intrinsics.ts';
import { type Bag, isObjectOrFunction, tagOf, timeOf } from '../values/objects.ts';
import { counted } from '../values/text.ts';
import { printInert, printWhole } from './inert.ts';

interface BuiltIn {
  /** Whether two of them certainly differ. With `hasTesters`, unlike primitives may be equal. */
  differ(value: Bag, pattern: Bag, hasTesters: boolean): boolean;
  print(value: Bag): string;
  /** What a test can compare in its place. */
  readonly contents: string;
}

function comparedBy(primitiveOf: (value: Bag) => unknown, contents: string): BuiltIn {
  return { differ: (value, pattern) => !is(primitiveOf(value), primitiveOf(pattern)), print: printWhole, contents };
}

/** A Map or a Set differs in its size, or lacks a primitive key. Objects among its keys may be equal in many ways. */
function keyed(name: string, keysOf: (value: Bag) => Iterable<unknown>): BuiltIn {
  return {
    differ(value, pattern, hasTesters) {
      const [keys, expected] = [new Set(keysOf(value)), [...keysOf(pattern)]];
      if (keys.size !== expected.length) return true;
      return !hasTesters && expected.some((key) => !isObjectOrFunction(key) && !keys.has(key));
    },
    print(value) {
      const keys = [...keysOf(value)];
      const shown = keys.slice(0, 8).map(printInert).join(', ') + (keys.length > 8 ? ', …' : '');
      return `a ${name} of ${counted(keys.length, name === 'Map' ? 'key' : 'member')}${shown && `: ${shown}`}`;
    },
    contents: `[...${name.toLowerCase()}]`,
  };
}

const BYTES: BuiltIn = {
  differ(value, pattern) {
    const [units, expected] = [unitsOf(value), unitsOf(pattern)];
    return units.length !== expected.length || Array.prototype.some.call(units, (unit, at) => !is(unit, expected[at]));
  },
  print: printWhole,
  contents: 'a Uint8Array of its bytes',
};

const PARAMETERS = comparedBy((list) => JSON.stringify([...(list as unknown as Headers)].sort()), '[...entries]');

const BY_TAG = new Map<string, BuiltIn>([
  ['URL', comparedBy((url) => url.href, 'its href')],
  ['RegExp', comparedBy(({ source, flags }) => `${source as string}/${flags as string}`, 'its source and flags')],
  ['Date', comparedBy(timeOf, 'its getTime()')],
  ['Map', keyed('Map', (map) => Map.prototype.keys.call(map))],
  ['Set', keyed('Set', (set) => Set.prototype.keys.call(set))],
  ['ArrayBuffer', BYTES],
  ['SharedArrayBuffer', BYTES],
  ['Headers', PARAMETERS],
  ['URLSearchParams', { ...PARAMETERS }],
]);

export function builtInOf(value: Bag): BuiltIn | undefined {
  return ArrayBuffer.isView(value) ? BYTES : BY_TAG.get(tagOf(value));
}

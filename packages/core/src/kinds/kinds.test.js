import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { boom, once, outcome, paths, range, why } from '../../test-support/helpers.js';
import { Bag, Money } from '../../test-support/private-classes.js';
import * as m from '../index.ts';

class Euros extends Money {}
class Link {
  #parts;
  constructor(value, next) {
    this.#parts = { value, next };
  }
  get value() {
    return { boxed: this.#parts.value };
  }
  get next() {
    return this.#parts.next;
  }
}
class Tags extends Set {}
class Table extends Map {}
class Point {
  x = 1;
}

const symbol = Symbol('key');
const hidden = (key, value) => Object.defineProperty({}, key, { value });
const having = (target, extra) => Object.assign(target, extra);
const form = (...entries) => entries.reduce((data, entry) => (data.append(...entry), data), new FormData());
const floatFrom = (...bytes) => new Float32Array(Uint8Array.of(...bytes).buffer);
const links = (...values) => values.reduceRight((next, value) => new Link(value, next), null);

const EQUAL = {
  NaN: [NaN, NaN],
  'undefined properties': [
    { a: 1, b: undefined },
    { c: undefined, a: 1 },
  ],
  'key order': [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  classes: [new Point(), { x: 1 }],
  'symbol keys': [{ [symbol]: [1] }, { [symbol]: [1] }],
  'keys that are not enumerable': [hidden(symbol, 1), hidden('a', 2)],
  'a hole and undefined': [having([], { 1: 1 }), [undefined, 1]],
  'named keys of arrays': [having([1], { a: [1] }), having([1], { a: [1] })],
  'invalid dates': [new Date(NaN), new Date('never')],
  'regular expressions': [/a/g, having(/a/g, { lastIndex: 1 })],
  'boxed values': [Object(NaN), Object(NaN)],
  'errors with other stacks': [
    having(new Error('a'), { stack: 'x' }),
    Object.defineProperty(new Error('a'), 'stack', { enumerable: true }),
  ],
  'an undefined cause': [new Error('a', { cause: undefined }), new Error('a')],
  'getters in another order': [
    Object.create(Object.defineProperties(new Point(), { a: { get: () => 1 }, b: { get: () => 2 } })),
    Object.create(Object.defineProperties(new Point(), { b: { get: () => 2 }, a: { get: () => 1 } })),
  ],
  'an undefined cause before other errors': [
    new AggregateError([1], 'a', { cause: undefined }),
    new AggregateError([1], 'a'),
  ],
  sets: [new Set([{ a: 1 }, 2]), new Set([2, { a: 1 }])],
  maps: [
    new Map([
      ['a', [1]],
      [NaN, 2],
    ]),
    new Map([
      [NaN, 2],
      ['a', [1]],
    ]),
  ],
  'maps with object keys': [
    new Map([
      [{}, 1],
      [{}, 2],
    ]),
    new Map([
      [{}, 2],
      [{}, 1],
    ]),
  ],
  buffers: [Buffer.from('xabcdefg').subarray(1), Buffer.from('abcdefg')],
  'views of other buffers': [
    new DataView(Uint8Array.of(9, 1).buffer, 1),
    new DataView(Uint8Array.of(1, 8).buffer, 0, 1),
  ],
  'two kinds of NaN': [floatFrom(0, 0, 0xc0, 0x7f), floatFrom(1, 0, 0xc0, 0x7f)],
  URLs: [new URL('https://a.test'), new URL('https://A.test:443/')],
  headers: [new Headers({ A: '1', b: '2' }), new Headers({ B: '2', a: '1' })],
  parameters: [new URLSearchParams('a=1&b=2&a=3'), new URLSearchParams('a=1&b=2&a=3')],
  forms: [form(['f', new Blob(['a']), 'a.txt']), form(['f', new Blob(['a']), 'a.txt'])],
  'Temporal values': [Temporal.PlainDate.from('2026-01-01'), Temporal.PlainDate.from('2026-01-01')],
  'instances with only getters': [new Money(1), new Euros(1)],
  'private lists': [links(1, 2, 3, 4), links(1, 2, 3, 4)],
  iterables: [new Bag([1]), new Bag([1])],
  generators: [once(1, 2), once(1, 2)],
};

const UNEQUAL = {
  'signed zeros': [0, -0],
  'null and undefined': [null, undefined],
  'null and an object': [null, {}],
  'a number and its box': [1, Object(1)],
  'boxes of two types': [Object(1), Object('1')],
  'boxed bigints': [Object(1n), Object(2n)],
  'an array and an object': [[], {}],
  'a function and an object': [boom, {}],
  lengths: [[1], [1, undefined]],
  'an extra key': [{ a: 1 }, { a: 1, b: null }],
  'other keys': [
    { a: 1, c: 1 },
    { a: 1, b: 1 },
  ],
  'symbol keys': [{ [symbol]: 1 }, { [symbol]: 2 }],
  'an inherited key': [Object.create({ a: 1 }), { a: 1 }],
  'a key that is not enumerable': [hidden('a', 1), { a: 1 }],
  '__proto__ as data': [JSON.parse('{"__proto__": {}}'), {}],
  'named keys of arrays': [having([1], { a: 1 }), [1]],
  'other named keys': [having([1], { a: 1 }), having([1], { b: 1 })],
  tags: [hidden(Symbol.toStringTag, 'Module'), {}],
  'tags of instances': [Object.create(hidden(Symbol.toStringTag, 'Thing')), {}],
  dates: [new Date(0), new Date(1)],
  'dates with a tag of their own': [0, 1].map((time) =>
    Object.defineProperty(new Date(time), Symbol.toStringTag, { value: 'Day' }),
  ),
  'regex sources': [/a/, /b/],
  'regex flags': [/a/g, /a/],
  'error names': [new TypeError('a'), new RangeError('a')],
  'error messages': [new Error('a'), new Error('b')],
  causes: [new Error('a', { cause: 1 }), new Error('a')],
  'aggregated errors': [new AggregateError([1], 'a'), new AggregateError([2], 'a')],
  'fields of errors': [having(new Error('a'), { code: 1 }), new Error('a')],
  'DOM exceptions': [new DOMException('a', 'AbortError'), new DOMException('a', 'TimeoutError')],
  'twins in a set': [new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  'set sizes': [new Set([1]), new Set([1, 2])],
  'classes of sets': [new Tags([1]), new Set([1])],
  'fields of sets': [having(new Tags(), { a: 1 }), new Tags()],
  'map values': [new Map([['a', 1]]), new Map([['a', 2]])],
  'an undefined entry': [new Map([['a', undefined]]), new Map()],
  'map keys': [new Map([[1, undefined]]), new Map([['1', undefined]])],
  'object keys': [
    new Map([
      [[1], 1],
      [[2], 2],
    ]),
    new Map([
      [[1], 2],
      [[2], 1],
    ]),
  ],
  'classes of maps': [new Table(), new Map()],
  'fields of maps': [having(new Table(), { a: 1 }), new Table()],
  'binary kinds under one class name': [Int8Array, Uint8Array].map((Base) => new (class Bytes extends Base {})(1)),
  'array buffers': [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
  'data views': [new DataView(Uint8Array.of(1).buffer), new DataView(Uint8Array.of(2).buffer)],
  'kinds of typed arrays': [Uint8Array.of(1), Int8Array.of(1)],
  'a Buffer and a Uint8Array': [Buffer.of(1), Uint8Array.of(1)],
  'signed zeros in floats': [Float64Array.of(0), Float64Array.of(-0)],
  'lengths of buffers': [Buffer.alloc(8), Buffer.alloc(9)],
  URLs: [new URL('https://a.test/1'), new URL('https://a.test/2')],
  headers: [new Headers({ a: '1' }), new Headers({ a: '2' })],
  'headers and parameters': [new Headers({ a: '1' }), new URLSearchParams('a=1')],
  'the order of parameters': [new URLSearchParams('c=0&a=1&b=2'), new URLSearchParams('c=0&b=2&a=1')],
  forms: [form(['a', '1']), form(['a', '1'], ['a', '1'])],
  'names of files': [form(['f', new Blob(['a']), 'a.txt']), form(['f', new Blob(['a']), 'b.txt'])],
  'sizes of blobs': [new Blob(['a']), new Blob(['ab'])],
  'types of blobs': [new Blob(['a'], { type: 'a/b' }), new Blob(['a'])],
  'Temporal values': [Temporal.Duration.from('PT1H'), Temporal.Duration.from('PT2H')],
  'text of two types': [new URL('a:b'), { [Symbol.toStringTag]: 'Temporal.Instant', toString: () => 'a:b' }],
  getters: [new Money(1), new Money(2)],
  'getters and nothing': [new Money(1), {}],
  'getters and fields': [new Link(1), { value: { boxed: 1 } }],
  'the end of a private list': [links(1, 2, 3, 4), links(1, 2, 3, 5)],
  iterables: [new Bag(1), new Bag(2)],
  'classes of iterables': [new Bag(1), once(1)],
  'kinds of iterators': [[1].values(), new Set([1]).values()],
  'fields of iterables': [having(new Bag(1), { a: 1 }), new Bag(1)],
  functions: [() => 1, () => 1],
  promises: [Promise.resolve(), Promise.resolve()],
  'weak maps': [new WeakMap(), new WeakMap()],
  'weak sets': [new WeakSet(), new WeakSet()],
};

test.each(Object.entries(EQUAL))('equal: %s', (_, [a, b]) => {
  expect([outcome(a, b), outcome(b, a), outcome([a], m.some(b))]).toEqual(['match', 'match', 'match']);
});

test.each(Object.entries(UNEQUAL))('unequal: %s', (_, [a, b]) => {
  expect([outcome(a, b), outcome(b, a), outcome([a], m.some(b)), outcome(a, a)]).toEqual([
    'mismatch',
    'mismatch',
    'mismatch',
    'match',
  ]);
  expect(why(a, b)).not.toMatch(/Expected: (.*)\n *Received: \1$/m);
});

describe('binary data', () => {
  test('the first offset that differs, at any alignment and length', () => {
    for (const [shift, otherShift] of [
      [0, 0],
      [1, 0],
      [0, 2],
      [4, 8],
    ]) {
      for (const length of [1, 4, 7, 13]) {
        for (const offset of range(length)) {
          const [value, pattern] = [shift, otherShift].map((start) =>
            new Uint8Array(32).fill(5).subarray(start, start + length),
          );
          expect(paths(value.fill(6, offset), pattern)).toEqual([`${offset}`]);
        }
      }
    }
    expect(why(Int32Array.of(1, 2, 3), Int32Array.of(1, 258, 3))).toBe(
      'received[1]\n  Expected: 258\n  Received: 2 (the first difference is at offset 1)',
    );
  });

  test('and the lengths', () => {
    expect(why(Buffer.of(1), Buffer.of(1, 2))).toBe(
      'received\n  Expected: Buffer [1, 2]\n  Received: Buffer [1] (the first difference is at offset 1; 1 byte instead of 2)',
    );
    expect(why(Int16Array.of(2, 2), Int16Array.of(1))).toContain(
      '(the first difference is at offset 0; 2 elements instead of 1)',
    );
    expect(why(new ArrayBuffer(2), new ArrayBuffer(1))).toContain('2 bytes instead of 1');
  });
});

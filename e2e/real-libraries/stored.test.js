// Snapshots store how values print inside a matcher. For every value of the corpus, that is what release 0.2.0 printed.
import * as released from 'released-core-0.2';
import { CORPUS } from './corpus.js';
import { expect, m, test } from './runner.js';

class Zoned extends Date {
  get [Symbol.toStringTag]() {
    return 'Zoned';
  }
}

const BUILT_IN = {
  'an array with a named key': () => Object.assign([1, [2]], { groups: 1 }),
  'binary data': () => [new ArrayBuffer(2), new DataView(new ArrayBuffer(1)), Buffer.from('a'), Float64Array.of(0.5)],
  'dates and texts': () => [new Date(NaN), new Zoned(0), /a/gi, new URL('https://a.test'), new Intl.Locale('de')],
  errors: () => [
    new AggregateError([1], 'a', { cause: 2 }),
    new DOMException('b'),
    Object.assign(new Error(), { code: 1 }),
  ],
  'what shows nothing': () => [Promise.resolve(), new WeakMap(), new WeakRef({}), Object(1n), Object(Symbol('a'))],
  parameters: () => [new URLSearchParams('b=1&a=2&b=3'), new Headers({ B: '1', a: '2' }), new FormData()],
  iterators: () => [[1].values(), new Map([[1, new Set([2])]]).entries(), Object.create(null)],
};

test.each([...Object.entries(CORPUS).map(([name, { make }]) => [name, make]), ...Object.entries(BUILT_IN)])(
  '%s',
  (_, make) => {
    const places = [(part) => part, (part) => [[[part]]], (part) => [[[[part]]]], (d) => ({ a: { b: { c: { d } } } })];
    for (const place of places) expect(String(m.sameAs(place(make(1))))).toBe(String(released.sameAs(place(make(1)))));
  },
);

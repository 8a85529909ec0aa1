import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import {
  boom,
  nest,
  once,
  outcome,
  paths,
  range,
  throwingAt,
  why,
  withTesters,
} from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get negated() {
    return new Money(-this.#cents);
  }
  get doubled() {
    return new Money(2 * this.#cents);
  }
}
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
class Bag {
  #items;
  constructor(...items) {
    this.#items = items;
  }
  [Symbol.iterator]() {
    return this.#items.values();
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

describe('reports', () => {
  test('of records', () => {
    expect(why({ nmae: 'a', nome: 1 }, { name: 'a', nome: 1 })).toBe(
      'received.name\n  Expected: "a"\n  Received: missing (did you mean "nmae"?)\n\nreceived.nmae\n  Unexpected key, with the value "a"',
    );
    expect(m.match({ a: 1 }, {}).mismatches).toMatchObject([{ path: ['a'], kind: 'unexpected', received: 1 }]);
    expect(why(new Money(1), { cents: 1 })).toContain(
      'missing (equality sees only own enumerable keys; fields() sees this one)',
    );
    expect(why({}, { toString: 1 })).toBe(
      'received.toString\n  Expected: 1\n  Received: missing (the object is empty)',
    );
    expect(why(new Money(1), m.fields({ cent: 1 }))).toContain('did you mean "cents"?');
    expect(why(new Error('a'), new Error('a', { cause: 1 }))).toContain('Received: missing');
  });

  test('of maps and parameters', () => {
    expect(
      why(
        new Map([['colors', 2]]),
        new Map([
          ['color', 1],
          ['colors', 2],
        ]),
      ),
    ).not.toContain('did you mean');
    expect(
      why(
        new Map([
          ['colour', 1],
          ['colors', 2],
        ]),
        new Map([
          ['color', 1],
          ['colors', 2],
        ]),
      ),
    ).toBe(
      'received.get("color")\n  Expected: 1\n  Received: missing (did you mean "colour"?)\n\nreceived.get("colour")\n  Unexpected key, with the value 1',
    );
    expect(why(new Map([[{ id: 1 }, 'a']]), new Map([[{ id: 1 }, 'b']]))).toContain(
      'received[0][1]\n    Expected: "b"',
    );
    expect(why(new URLSearchParams('a=1&b=2'), new URLSearchParams('b=2&a=1'))).toContain(
      'Received: URLSearchParams {"a" => "1", "b" => "2"} (the same entries, in another order)',
    );
  });
});

test('a getter that derives a new instance counts, except inside an instance of its own class', () => {
  class Count {
    #n;
    constructor(n) {
      this.#n = n;
    }
    get isPositive() {
      return this.#n > 0;
    }
    get previous() {
      return new Count(this.#n - 1);
    }
  }
  expect(paths({ count: new Count(1) }, { count: new Count(2) })).toEqual(['count.previous.isPositive']);
});

test('in a shape, a plain object that is an iterable is compared whole', () => {
  const iterable = (value) => ({ [Symbol.iterator]: Object.prototype.valueOf, next: () => ({ done: true }), value });
  const pattern = iterable(1);
  expect(outcome({ a: { ...pattern, extra: 1 } }, m.fields({ a: pattern }))).toBe('mismatch');
});

describe('matchers inside plain values', () => {
  test('work in every container', () => {
    const one = m.gt(0);
    expect(
      outcome(
        [new Set([1]), new Map([[1, 1]]), new Map([[1, 1]]), having(new Error('a'), { code: 1 }), new Bag(1)],
        [new Set([one]), new Map([[1, one]]), new Map([[one, 1]]), having(new Error('a'), { code: one }), new Bag(one)],
      ),
    ).toBe('match');
  });

  test('see a missing key as undefined, and absent() holds', () => {
    expect(
      [m.nullish(), m.absent(), m.aString(), m.predicate('x', boom), m.anyOf(m.predicate('x', boom), m.absent())].map(
        (a) => outcome({}, { a }),
      ),
    ).toEqual(['match', 'match', 'mismatch', 'error', 'match']);
    expect(why({}, { a: m.aString() })).toContain('Received: missing');
  });

  test('a matcher that is received is a value', () => {
    expect(outcome({ a: expect.any(Number) }, { a: 1 })).toBe('mismatch');
  });
});

describe('a throw', () => {
  test('is an error at its path, whatever else differs', () => {
    const elements = Object.defineProperty([1], 1, { get: boom, enumerable: true });
    for (const [value, pattern, where] of [
      [throwingAt('b', { a: 1 }), { a: 2, b: 1 }, ['a', 'b']],
      [throwingAt('b', { a: 1 }), { a: 2 }, ['a', 'b']],
      [throwingAt('b', { a: 1 }), m.fields({ a: 2 }, { exact: true }), ['a', 'b']],
      [{ a: 1, b: 1 }, throwingAt('b', { a: 2 }), ['a', 'b']],
      [elements, [2, 1], ['0', '1']],
      [
        new Map([[1, throwingAt('a')]]),
        new Map([
          [1, { a: 1 }],
          [2, 2],
        ]),
        ['1.a', '2'],
      ],
      [
        { list: having(new Bag(), { [Symbol.iterator]: boom }), z: { y: 1 } },
        { list: new Bag(), z: { y: 2 } },
        ['list', 'z.y'],
      ],
    ]) {
      expect([outcome(value, pattern), paths(value, pattern)]).toEqual(['error', where]);
    }
  });

  test('in a getter says nothing if both throw, and is a difference if one does', () => {
    class Node {
      #next;
      constructor(next) {
        this.#next = next;
      }
      get next() {
        return this.#next ?? boom();
      }
    }
    expect(outcome(new Node(new Node()), new Node(new Node()))).toBe('match');
    expect(why(new Node(new Node()), new Node(new Node(1)))).toBe(
      'received.next.next\n  It throws Error: boom, and that of the expected value gives 1.\n  Because: the fields agree, but the getter next differs',
    );
  });

  test('does not count toward the depth of what follows', () => {
    const broken = () => range(1100).map(() => having(new Bag(), { [Symbol.iterator]: boom }));
    expect(paths(broken(), broken())).toHaveLength(1100);
  });
});

describe('cycles and shared references', () => {
  const loop = (lead, length, value = 1) => {
    const nodes = range(lead + length).map(() => ({ value }));
    nodes.forEach((node, index) => (node.next = nodes[index + 1] ?? nodes[lead]));
    return nodes[0];
  };

  test('equal values need not loop at the same places', () => {
    const shapes = [
      [0, 1],
      [0, 2],
      [1, 1],
      [0, 3],
      [2, 1],
    ];
    for (const a of shapes)
      for (const b of shapes) expect([a, b, outcome(loop(...a), loop(...b))]).toEqual([a, b, 'match']);
    expect(paths(Object.assign(loop(0, 2), { value: 2 }), loop(0, 1))).toEqual(['value']);
  });

  test('nor need a partial pattern, or one that recurs through a matcher', () => {
    expect(outcome(loop(1, 2), m.fields(loop(0, 1)))).toBe('match');
    expect(outcome(loop(1, 2, 2), m.fields(loop(0, 1)))).toBe('mismatch');
    const list = { value: 1 };
    list.next = m.optional(list);
    expect(
      [loop(1, 2), { value: 1, next: { value: 1 } }, { value: 1, next: { value: 2 } }].map((value) =>
        outcome(value, list),
      ),
    ).toEqual(['match', 'match', 'mismatch']);
  });

  test('one pair can be partial and whole at once', () => {
    const shape = { a: 1 };
    shape.self = m.equalTo(shape);
    const value = { a: 1, extra: 1 };
    expect(outcome(having(value, { self: value }), m.fields(shape))).toBe('mismatch');
  });

  test('a value may stand at several places', () => {
    const part = { a: [1] };
    expect(outcome([part, part], [{ a: [1] }, { a: [1] }])).toBe('match');
    expect(paths([{ a: [1] }, { a: [2] }], [part, part])).toEqual(['1.a.0']);
  });

  const diamond = (leaf, levels = 60) => nest(levels, (inner) => ({ left: inner, right: inner }), { leaf });

  test('2⁶⁰ paths through shared references are compared once each', () => {
    expect([
      outcome(diamond(1), diamond(1)),
      outcome(diamond(1), m.fields(diamond(1))),
      outcome(diamond(1), diamond(2)),
    ]).toEqual(['match', 'match', 'mismatch']);
    expect(m.match(diamond(1, 40), diamond(2, 40)).message()).toContain('\n1 mismatch\n');
  });

  test('what is remembered of a large pair holds only for that value, those rules and that mode', () => {
    const large = (extra) => ({ items: range(100).map((id) => ({ id })), ...extra });
    const [value, pattern] = [large({ extra: 1 }), large()];
    expect(paths([large(), value], [pattern, pattern])).toEqual(['1.extra']);
    expect(paths(value, m.allOf(m.fields(pattern), pattern))).toEqual(['extra']);
    expect(paths(value, m.allOf(m.anyOf(pattern, m.anything()), pattern))).toEqual(['extra']);
  });

  test('nor once the cycle that it rested on proves unequal', () => {
    const family = (name) => {
      const parent = { child: { items: range(100).map((id) => ({ id })) } };
      parent.child.parent = parent;
      return having(parent, { name });
    };
    const [value, pattern] = [family('a'), family('b')];
    expect(m.match(value, m.anyOf(pattern, { child: pattern.child, name: 'a' })).pass).toBe(false);
  });
});

describe('the options of equalTo', () => {
  const ignoring = (value, pattern, ...ignore) => paths(value, m.equalTo(pattern, { ignore }));

  test('ignore', () => {
    expect(ignoring({ id: 1, a: { id: 1 } }, { id: 2, a: { id: 2 } }, 'id')).toEqual(['a.id']);
    expect(ignoring({ extra: 1 }, { lost: 2 }, 'extra', 'lost')).toEqual([]);
    expect(
      ignoring({ list: [{ id: 1, n: 1 }, { id: 1 }] }, { list: [{ id: 2, n: 2 }, { id: 2 }] }, 'list[*].id'),
    ).toEqual(['list.0.n']);
    expect(ignoring([1, 1], [2, 2], '[0]')).toEqual(['1']);
    expect(ignoring({ 'a.b': 1, '*': 1, c: 1 }, { 'a.b': 2, '*': 2, c: 2 }, 'a.b', '["*"]')).toEqual(['c']);
    expect(ignoring(throwingAt('a'), { a: 1 }, 'a')).toEqual([]);
    expect(ignoring(new Set([{ id: 1 }]), new Set([{ id: 2 }]), '*.id')).toEqual([]);
    expect(
      ignoring(
        new Map([
          ['a', 1],
          ['b', { id: 1 }],
        ]),
        new Map([
          ['c', 1],
          ['b', { id: 2 }],
        ]),
        'a',
        'c',
        'b.id',
      ),
    ).toEqual([]);
    expect(m.match([new Map([['a', 1]])], m.some(m.equalTo(new Map(), { ignore: ['a'] }))).pass).toBe(true);
    expect(ignoring(new Map([[{ id: 1 }, { id: 1 }]]), new Map([[{ id: 1 }, { id: 2 }]]), '*.id')).toEqual([]);
    expect(ignoring(new Map([[{ id: 1 }, { id: 1 }]]), new Map([[{ id: 2 }, { id: 1 }]]), '*.id')).toEqual(['']);
    expect(ignoring(new Headers({ date: '1', etag: 'a' }), new Headers({ etag: 'a' }), 'date')).toEqual([]);
    expect(ignoring(new URLSearchParams('t=1&a=1&b=2'), new URLSearchParams('b=2&a=1'), 't')).toEqual(['']);
  });

  test('tolerance', () => {
    const within = (value, pattern) => outcome(value, m.equalTo(pattern, { tolerance: 0.1 }));
    expect([
      within({ a: [1.1] }, { a: [1] }),
      within(new Set([0.95]), new Set([1])),
      within(Float64Array.of(1.05), Float64Array.of(1)),
      within(0, -0),
    ]).toEqual(Array(4).fill('match'));
    expect([
      within(1.2, 1),
      within('1', 1),
      within(1, '1'),
      within(null, 0),
      within(NaN, 1),
      within(Float64Array.of(2), Float64Array.of(1)),
      within(BigInt64Array.of(1n), BigInt64Array.of(2n)),
      within(1.05, m.equalTo(1)),
    ]).toEqual(Array(8).fill('mismatch'));
    expect(why({ a: 2 }, m.equalTo({ a: 1 }, { tolerance: 0.1 }))).toContain(
      'Because: numbers may differ by 0.1 at most',
    );
  });

  test('ignoreOrder', () => {
    const inAnyOrder = (value, pattern) => outcome(value, m.equalTo(pattern, { ignoreOrder: true }));
    expect([
      inAnyOrder({ a: [[1, 2], [3]] }, { a: [[3], [2, 1]] }),
      inAnyOrder(new URLSearchParams('a=1&b=2'), new URLSearchParams('b=2&a=1')),
      inAnyOrder(new Map([[[1, 2], 3]]), new Map([[[2, 1], 3]])),
    ]).toEqual(Array(3).fill('match'));
    expect([
      inAnyOrder([1, 1, 2], [1, 2, 2]),
      inAnyOrder(new Map([[[1], [2]]]), new Map([[[2], [1]]])),
      inAnyOrder(having([1], { a: 1 }), [1]),
    ]).toEqual(Array(3).fill('mismatch'));
  });
});

describe('custom testers', () => {
  const loosely = (a, b) =>
    typeof a === 'string' && typeof b === 'string' ? a.toLowerCase() === b.toLowerCase() : undefined;

  test('the first with a verdict decides, even for one and the same value', () => {
    expect(
      withTesters([() => undefined, loosely, () => false], () => [outcome('a', 'A'), outcome('a', 'b'), outcome(1, 1)]),
    ).toEqual(['match', 'mismatch', 'mismatch']);
  });

  test('reach the keys of maps, and missing keys', () => {
    withTesters([loosely], () => {
      expect(outcome(new Map([['a', 1]]), new Map([['A', 1]]))).toBe('match');
      expect(paths(new Map([['a', 1]]), new Map([['a', 2]]))).toEqual(['a']);
    });
  });

  test('get an equals that uses the testers that they pass it', () => {
    const byName = (passOn) =>
      function (a, b, testers) {
        return a?.name === undefined
          ? undefined
          : passOn
            ? this.equals(a.name, b.name, testers)
            : this.equals(a.name, b.name);
      };
    expect(
      [true, false].map((passOn) =>
        withTesters([loosely, byName(passOn)], () => outcome({ name: 'a', id: 1 }, { name: 'A' })),
      ),
    ).toEqual(['match', 'mismatch']);
    expect(
      withTesters([byName(true)], () => why({ name: throwingAt('a', { b: 1 }) }, { name: { b: 2, a: 1 } })),
    ).toContain('Threw: Error: boom');
  });

  test('a throw is an error, and a promise is misuse', () => {
    expect(withTesters([boom], () => outcome(1, 1))).toBe('error');
    expect(() => withTesters([async () => false], () => m.match(1, 1))).toThrow(
      'addEqualityTesters: a tester returned a promise',
    );
  });

  test('do not make a missing key equal to a value', () => {
    expect(
      withTesters([(a, b) => ((a ?? null) === null && (b ?? null) === null ? true : undefined)], () => [
        outcome({ a: undefined }, { a: null }),
        outcome({}, { a: null }),
        outcome({ a: null }, {}),
      ]),
    ).toEqual(['match', 'mismatch', 'mismatch']);
  });
});

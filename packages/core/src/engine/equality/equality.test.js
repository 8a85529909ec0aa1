import { describe, expect, test } from 'vitest';
import { boom, nest, outcome, paths, range, throwingAt, why, withTesters } from '../../../test-support/helpers.js';
import { Bag, Money } from '../../../test-support/private-classes.js';
import * as m from '../../index.ts';

const having = (target, extra) => Object.assign(target, extra);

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

import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { boom, once, outcome, range, throwingAt, why } from '../../test-support/helpers.js';
import * as m from '../index.ts';

describe('match', () => {
  test('gives the output of a match, and no mismatches', () => {
    const result = m.match('[1]', m.json());
    expect([result.pass, result.value, result.mismatches, result.message()]).toEqual([true, [1], [], '']);
    expect(m.match(1, 1).value).toBe(1);
  });

  test('gives a failure as data and as a report', () => {
    const result = m.match({ a: [1], b: throwingAt('c') }, { a: [m.gt(1)], b: { c: 1 } });
    expect([result.pass, result.value]).toEqual([false, undefined]);
    expect(result.mismatches).toBe(result.mismatches);
    expect(result.mismatches).toStrictEqual([
      { path: ['a', 0], kind: 'mismatch', received: 1, expected: 'a number greater than 1', nested: [] },
      {
        path: ['b', 'c'],
        kind: 'error',
        received: undefined,
        expected: '',
        error: new Error('boom'),
        nested: [],
      },
    ]);
    expect(result.message()).toMatch(/^match\(received, pattern\)\n\n2 mismatches\n/);
  });

  test('tells a formatter for whole reports that nothing was negated', () => {
    const restore = m.configure({
      formatter: ({ negated, expected }, writer) => writer.line(`${negated}: ${expected}`),
    });
    try {
      expect(m.match(1, 2).message()).toContain('false: 2');
      expect(() => m.predicate('sound', boom).asymmetricMatch(1)).toThrow('false: sound');
    } finally {
      restore();
    }
  });

  test('gives the kind of a plain failure', () => {
    expect(m.match([], m.size(1)).mismatches[0].kind).toBe('mismatch');
  });

  test('assertMatch throws the report from the line that called it', () => {
    expect(m.assertMatch(1, 1)).toBeUndefined();
    expect(() => m.assertMatch(1, 2)).toThrow(
      'assertMatch(received, pattern)\n\n1 mismatch\n\nreceived\n  Expected: 2\n  Received: 1',
    );
    try {
      m.assertMatch(1, 2);
    } catch ({ stack }) {
      expect(/^ +at .*$/m.exec(stack)[0]).toContain('engine.test.js');
    }
  });

  test('the native forms work without a runner', () => {
    const failed = m.toMatchFields({ a: 1 }, { a: 2 });
    expect([Object.keys(failed), failed.pass]).toEqual([['pass', 'message'], false]);
    expect(failed.message()).toContain('expect(received).toMatchFields(pattern)\n\n1 mismatch');
    const passed = m.toContainEach([1], [1]);
    expect(passed.pass).toBe(true);
    expect(passed.message()).toContain('expect(received).not.toContainEach(pattern)');
    expect(m.toContainEach.call({ isNot: true }, [1], [2]).pass).toBe(false);
  });
});

describe('a matcher', () => {
  test('is frozen, has no keys for a runner to merge, and prints its description', () => {
    const matcher = m.gt(1);
    expect([Object.isFrozen(matcher), Object.keys(matcher), matcher.getExpectedType()]).toEqual([true, [], 'any']);
    const printed = [
      String(matcher),
      matcher.toAsymmetricMatcher(),
      inspect(matcher),
      matcher[Symbol.for('chai/inspect')](),
    ];
    expect(printed).toEqual(Array(4).fill('<a number greater than 1>'));
  });

  test('keeps its list when the caller changes it', () => {
    const list = [1];
    const matcher = m.consistsOf(list);
    list.push(2);
    expect(outcome([1], matcher)).toBe('match');
  });

  test("throws an error from inside a runner's equality, also one that a quick search would miss", () => {
    const elements = [...range(6).map((id) => ({ id })), throwingAt('id')];
    expect(() => m.containsEach([{ id: 9 }]).asymmetricMatch(elements)).toThrow(
      /^A matcher met an error in \(received\)\n[^]*Threw: Error: boom/,
    );
  });

  test('of another library decides by truthiness, and its throw is an error', () => {
    expect([1, undefined].map((verdict) => outcome(0, { asymmetricMatch: () => verdict }))).toEqual([
      'match',
      'mismatch',
    ]);
    expect(outcome(0, { asymmetricMatch: boom })).toBe('error');
    expect(why(0, { asymmetricMatch: () => false })).toContain('Expected: a value that an asymmetric matcher accepts');
    expect(outcome({ a: new Set([1]) }, expect.objectContaining({ a: new Set([2]) }))).toBe('mismatch');
    expect(() => m.match(0, { asymmetricMatch: async () => false })).toThrow(
      'asymmetricMatch: an asymmetric matcher returned a promise',
    );
  });
});

describe('iterators and state', () => {
  test('an iterator is consumed once, however many matchers look at it', () => {
    expect(outcome(once(1, 2), m.allOf(m.size(2), m.containsEach([2]), m.elements([1, 2])))).toBe('match');
    let opened = 0;
    const iterable = { [Symbol.iterator]: () => (opened++, { next: () => ({ done: true }) }) };
    expect([m.match(iterable, m.allOf(m.empty(), m.every(1))).pass, opened]).toEqual([true, 1]);
  });

  test('a generator that an assertion has emptied does not pass the next one as empty', () => {
    for (const iterator of [once(1, 2), [1, 2].values()]) {
      expect(m.match(iterator, m.every(m.gt(0))).pass).toBe(true);
      expect(m.match(iterator, m.every(m.gt(1))).mismatches).toMatchObject([{ path: [0], received: 1 }]);
      expect(m.match(iterator, m.empty()).message()).toMatch(/Received: .* \[1, 2\]/);
    }
  });

  test('an iterable that rewinds itself is read afresh in each assertion', () => {
    const list = {
      items: [1],
      [Symbol.iterator]() {
        return Object.assign(this, { index: 0 });
      },
      next() {
        return { done: this.index === this.items.length, value: this.items[this.index++] };
      },
    };
    expect(m.match(list, m.size(1)).pass).toBe(true);
    list.items.push(2);
    expect(m.match(list, m.size(2)).pass).toBe(true);
  });

  test('an iterator that throws is an error for every matcher that looks at it', () => {
    const broken = (function* () {
      yield 1;
      boom();
    })();
    expect(m.match(broken, m.allOf(m.size(1), m.every(1))).mismatches.map(({ kind }) => kind)).toEqual([
      'error',
      'error',
    ]);
    expect(why(broken, m.empty())).toContain('Threw: Error: boom');
  });

  test('a getter is read once, and the report shows that value', () => {
    let reads = 0;
    const result = m.match(Object.defineProperty({}, 'n', { get: () => ++reads }), m.fields({ n: 2 }));
    expect([reads, result.mismatches[0].received]).toEqual([1, 1]);
  });

  test('a predicate that changes its mind still leaves a reason', () => {
    for (const wrap of [
      (p) => m.anyOf([p]),
      (p) => m.some(m.pipe(p)),
      (p) => m.consistsOf([m.pipe(p)]),
      (p) => m.some(p, { times: 1 }),
    ]) {
      let calls = 0;
      const result = m.match([1], wrap(m.predicate('fickle', () => calls++ > 0)));
      expect([result.pass, result.mismatches.length > 0]).toEqual([false, true]);
    }
  });
});

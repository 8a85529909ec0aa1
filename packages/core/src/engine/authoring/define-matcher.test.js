import { describe, expect, test } from 'vitest';
import { boom, outcome, paths, why } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

describe('defineMatcher', () => {
  const define = (match, more) => m.defineMatcher({ name: 'custom', describe: () => 'custom', match, ...more })();

  test('with a boolean, and words of its own for the negation', () => {
    const even = define((n) => n % 2 === 0, { describeNegated: () => 'an odd number' });
    expect([why(1, even), why(2, m.not(even))]).toEqual([
      'received\n  Expected: custom\n  Received: 1',
      'received\n  Expected: an odd number\n  Received: 2',
    ]);
  });

  test('with an output, failure data and nested patterns', () => {
    const halves = m.defineMatcher({
      name: 'halves',
      describe: (pattern) => `halves of ${m.describePattern(pattern)}`,
      match(text, pattern) {
        const parts = text.split('/');
        if (parts.length !== 2) return this.fail({ note: `${parts.length} parts`, data: { parts } });
        const checked = this.all([
          this.at('left', this.check(parts[0], pattern)),
          this.at('right', this.check(parts[1], pattern)),
        ]);
        return checked.pass ? this.produce(parts) : checked;
      },
    });
    expect(m.match('a/a', halves('a')).value).toEqual(['a', 'a']);
    expect(paths('b/c', halves('a'))).toEqual(['left', 'right']);
    expect(m.match('a/b/c', halves('a')).mismatches).toMatchObject([
      { expected: 'halves of "a"', received: 'a/b/c', data: { parts: ['a', 'b', 'c'] } },
    ]);
    expect(outcome(1, halves('a'))).toBe('error');
  });

  test('fail speaks of the running matcher, also after a nested check', () => {
    const outer = define(function () {
      this.check('inner', m.aString());
      return this.fail();
    });
    expect(why(1, outer)).toBe('received\n  Expected: custom\n  Received: 1');
  });

  test('an error under a failure is still an error', () => {
    const wrapping = define(function (value) {
      return this.fail({ nested: this.check(value, m.predicate('x', boom)) });
    });
    expect(outcome(1, wrapping)).toBe('error');
  });

  test('the context tells what is wanted of the outcome', () => {
    const seen = [];
    const spy = define(function () {
      seen.push(['explaining', 'thorough', 'seekingErrors', 'negated'].filter((name) => this[name]).join());
      return true;
    });
    m.match(1, m.allOf(spy, m.anyOf(spy), m.not(spy), m.not(m.anyOf(spy)), m.anyOf(m.not(spy)), spy));
    expect(seen.slice(0, 5)).toEqual([
      'explaining,thorough',
      '',
      'thorough,seekingErrors,negated',
      'thorough,seekingErrors',
      'thorough,seekingErrors',
    ]);
    expect(seen.at(-1)).toBe('explaining,thorough');
  });

  test('a failure that is not shown builds no text, and starts no search', () => {
    let calls = 0;
    const count = () => String(++calls);
    const wordy = define(
      function () {
        this.investigate(count);
        return this.fail({ message: count });
      },
      { describe: count, format: count },
    );
    expect([m.match(1, m.anyOf(wordy, 1)).pass, m.match(1, m.not(m.because(count, wordy))).pass, calls]).toEqual([
      true,
      true,
      0,
    ]);
  });

  test('an objection that is no failure leaves the default words', () => {
    for (const objection of [(context) => context.all([]), (context) => context.fail()]) {
      const matcher = define(function () {
        return this.objection(objection(this));
      });
      expect([outcome(1, matcher), why(1, m.not(matcher))]).toEqual([
        'match',
        'received\n  Expected: not custom\n  Received: 1',
      ]);
    }
  });

  test('needs, matchMissing and format', () => {
    const needy = define(boom, { needs: { noun: 'a list', test: Array.isArray } });
    expect(why(1, needy)).toBe('received\n  Expected: custom\n  Received: 1 (not a list)');
    expect(
      [true, false].map((verdict) => outcome({}, m.fields({ a: define(boom, { matchMissing: () => verdict }) }))),
    ).toEqual(['match', 'mismatch']);
    expect(why({}, m.fields({ a: define(boom, { matchMissing: boom }) }))).toBe(
      'received.a\n  Expected: custom\n  Threw: Error: boom',
    );
    const required = define(boom, {
      matchMissing() {
        return this.fail({ note: 'gone' });
      },
    });
    expect(why({}, m.fields({ a: required }))).toBe('received.a\n  Expected: custom\n  Received: undefined (gone)');
    const worded = m.defineMatcher({
      name: 'worded',
      describe: () => 'worded',
      match: (value, wanted) => value === wanted,
      format: (failure, writer, wanted) =>
        writer.line(`${failure.negated ? 'not ' : ''}${wanted}, got ${failure.received}`),
    });
    expect([why(1, worded(2)), why(2, m.not(worded(2))), outcome(2, worded(2))]).toEqual([
      'received\n  2, got 1',
      'received\n  not 2, got 2',
      'match',
    ]);
  });

  test('a verdict that is neither boolean nor outcome is misuse', () => {
    for (const verdict of [undefined, 1, { pass: true }, { errored: false }]) {
      expect(() => m.match(1, m.not(define(() => verdict)))).toThrow(
        /^custom: match returned .*\. Return a boolean, or an outcome/,
      );
    }
    expect(() => m.match(1, m.not(define(() => Promise.reject(new Error('unheard')))))).toThrow(
      'custom: match returned a promise',
    );
  });
});

// The runners' own diffs are checked end to end. Here their steps are played one by one.
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { boom, range, throwingAt } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';
import { shared } from '../../protocol/shared-state.ts';
import { SNAPSHOT_SERIALIZER } from './matcher-object.ts';

const { host } = shared;
let ids;
beforeEach(() => {
  ids = { matching: 'first', printing: 'first' };
  shared.host = { ...host, assertionId: (phase) => ids[phase] };
});
afterEach(() => {
  shared.host = host;
});

const copyOf = (matcher) => Object.create(Object.getPrototypeOf(matcher), Object.getOwnPropertyDescriptors(matcher));
const reasons = (matcher, prints = 1) => range(prints).map(() => matcher.toAsymmetricMatcher().split(' ✗ ')[1]);

function having(matcher, ...values) {
  for (const value of values) matcher.asymmetricMatch(value);
  return matcher;
}

const overFive = () => m.because('six are needed', m.gt(5));
const THREE = 'Expected: a number greater than 5, Received: 3, Because: six are needed';

test('a reason that would only repeat the diff is left out', () => {
  expect([reasons(having(m.gt(5), 3)), reasons(having(copyOf(m.aString()), { a: 2 }))]).toEqual([
    [undefined],
    [undefined],
  ]);
});

describe('the original', () => {
  test('prints its reason for one place in a diff, and not for more', () => {
    expect(reasons(having(overFive(), 3), 3)).toEqual([THREE, THREE, undefined]);
  });

  test('prints it once on one line, until the runner matches again for a diff', () => {
    const matcher = having(overFive(), 3);
    ids.matching = 'second';
    expect(reasons(matcher, 2)).toEqual([THREE, undefined]);
    expect(reasons(having(matcher, 3), 3)).toEqual([THREE, THREE, undefined]);
  });

  test('names an object that its reason does not show', () => {
    expect(reasons(having(m.fields({ a: 1 }), { a: 2 }))).toEqual(['.a: Expected: 1, Received: 2 (in {"a": 2})']);
    expect(reasons(having(m.equalTo(1), { a: 2 }))).toEqual(['Expected: 1, Received: {"a": 2}']);
    expect(reasons(having(m.json(1), '2'))).toEqual(['Expected: 1, Received: 2']);
  });

  test('has none unless every value gave the same', () => {
    const seeing = (...values) => reasons(having(overFive(), ...values))[0];
    expect([seeing(), seeing(6), seeing(3, 4), seeing(3, 6), seeing(6, 3), seeing(3, 3, 4)]).toEqual(
      Array(6).fill(undefined),
    );
    expect([seeing(...Array(8).fill(3)), seeing(4, ...Array(20).fill(3))]).toEqual([THREE, undefined]);
  });

  test('forgets an earlier assertion', () => {
    const matcher = having(overFive(), 4);
    ids = { matching: 'second', printing: 'second' };
    expect([reasons(matcher), reasons(having(matcher, 3))]).toEqual([[undefined], [THREE]]);
  });

  test('has none where the runner cannot name the assertion, or there is no runner', () => {
    ids = {};
    expect(reasons(having(overFive(), 3))).toEqual([undefined]);
    ids = { matching: 'first' };
    const matcher = having(overFive(), 3);
    shared.host = undefined;
    expect([reasons(matcher), reasons(having(overFive(), 3)), m.match(1, 1).pass]).toEqual([
      [undefined],
      [undefined],
      true,
    ]);
    expect(() => m.assertMatch(1, 2)).toThrow('1 mismatch');
    expect(() => m.predicate('x', boom).asymmetricMatch(1)).toThrow('Threw: Error: boom');
  });

  test('prints no reason into a snapshot', () => {
    const matcher = having(m.allOf(m.gt(5)), 3);
    expect([matcher, copyOf(matcher), {}, null].map(SNAPSHOT_SERIALIZER.test)).toEqual([true, false, false, false]);
    expect(SNAPSHOT_SERIALIZER.serialize(matcher)).toBe('<a number greater than 5>');
  });
});

describe('a copy', () => {
  test('prints what it saw itself, without help from the runner', () => {
    ids = {};
    expect(reasons(having(copyOf(overFive()), 3), 3)).toEqual([THREE, THREE, undefined]);
    expect(reasons(having(copyOf(overFive()), 4, 3))).toEqual([undefined]);
    expect(reasons(having(copyOf(m.fields({ a: 1 })), { a: 2 }))).toEqual(['.a: Expected: 1, Received: 2']);
  });

  test('prints twice for its diff, whatever the runner says of the assertion', () => {
    expect(reasons(having(copyOf(overFive()), 3), 3)).toEqual([THREE, THREE, undefined]);
  });

  test('that saw nothing prints what the original saw', () => {
    expect(reasons(copyOf(having(overFive(), 3)))).toEqual([THREE]);
  });

  test('takes the outcome of the value that its own was copied from', () => {
    const owner = { name: 'Ada', home: { city: { zip: { code: 1 } } } };
    const verdictOn = (value, ...seen) => copyOf(having(m.sameAs(owner), ...seen)).asymmetricMatch(value);
    expect(verdictOn(structuredClone(owner), 1, owner, owner)).toBe(true);
    expect(verdictOn({ ...owner, getter: 1 }, owner)).toBe(true);
    expect(verdictOn({ ...owner, home: { city: { zip: { code: 2 } } } }, owner)).toBe(true);
    const unlike = [
      { ...owner, name: 'Bo' },
      { ...owner, home: { city: { zip: 1 } } },
      { home: owner.home },
      throwingAt('name', { home: owner.home }),
      null,
    ];
    expect(unlike.map((value) => verdictOn(value, owner))).toEqual(Array(5).fill(false));
    expect(verdictOn(structuredClone(owner), owner, { ...owner })).toBe(false);
    expect(reasons(having(copyOf(having(m.sameAs(owner), { ...owner })), { ...owner }))[0]).toContain('another object');
  });

  test('never throws, and has no reason that may be the fault of copying', () => {
    const reasonOf = (matcher, value) => reasons(having(copyOf(matcher), value))[0];
    expect([
      reasonOf(m.predicate('x', boom), 1),
      reasonOf(m.sameAs({}), {}),
      reasonOf(
        m.withFormatter(
          m.predicate('x', () => false),
          boom,
        ),
        {},
      ),
    ]).toEqual([undefined, undefined, undefined]);
    expect([
      reasonOf(
        m.because(
          'y',
          m.predicate('x', () => false),
        ),
        1,
      ),
      reasonOf(m.equalTo(1), {}),
    ]).toEqual(['Expected: x, Received: 1, Because: y', 'Expected: 1, Received: {}']);
  });
});

test('several reasons stay on one line', () => {
  const matcher = having(copyOf(m.fields({ a: 'x\ny', b: m.containsEach([{ c: 1 }]) })), { a: 'x\nz', b: [{ c: 2 }] });
  expect(reasons(matcher)).toEqual([
    '.a: - Expected, + Received, @@ line 1 @@, x, - y, + z; .b: No element matches. The closest is: .b[0].c: Expected: 1, Received: 2',
  ]);
});

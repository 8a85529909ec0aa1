// The order matchers and the tolerances, on the numbers and dates of libraries.
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, m, test } from './runner.js';
import { outcome, reportOf } from './verdicts.js';

const verdicts = (value, ...patterns) => patterns.map((pattern) => outcome(value, pattern) === 'match');

describe.each([
  ['decimal.js', Decimal],
  ['big.js', Big],
  ['bignumber.js', BigNumber],
])('%s', (_, Class) => {
  const of = (text) => new Class(text);
  // As a number it is 0.1.
  const justAbove = of('0.10000000000000000000001');

  test('compares exactly, with its kind and with numbers', () => {
    expect(
      verdicts(justAbove, m.gt(0.1), m.gt(of('0.1')), m.between(0, of('0.2')), m.lte(0.1), m.lt(of('0.1'))),
    ).toEqual([true, true, true, false, false]);
    expect(verdicts(0.1, m.lt(justAbove), m.gte(justAbove))).toEqual([true, false]);
    expect(verdicts(of(1), m.gt('0'), m.gt(new Date(0)), m.aNumber())).toEqual([false, false, false]);
  });

  test('near, sorted and tolerances', () => {
    expect(verdicts(of('1.1'), m.near(1, 0.1), m.near(of(1), of('0.1')), m.near(of(1), 0.09))).toEqual([
      true,
      true,
      false,
    ]);
    expect(
      [
        [of(2), 3, of(10)],
        [justAbove, of('0.1')],
      ].map((list) => outcome(list, m.sorted())),
    ).toEqual(['match', 'mismatch']);
    const within = (tolerance) => m.equalTo({ total: of(100) }, { tolerance });
    expect(
      verdicts({ total: of('100.01') }, within(0.01), within({ relative: 1e-4 }), within(0.009), within({ ms: 5 })),
    ).toEqual([true, true, false, false]);
  });

  test('the index finds them by range', () => {
    const list = [5, 1, 4, 2, 3, 6, 7].map(of);
    expect(list).toConsistOf([1, 2, 3, 4, 5, 6, 7].map((n) => m.near(n, 0.1)));
    expect(list).toMatchPattern(
      m.equalTo(
        [1, 2, 3, 4, 5, 6, 7].map((n) => of(n + 0.01)),
        { tolerance: 0.1, ignoreOrder: true },
      ),
    );
  });
});

describe.each([
  ['Date', (ms) => new Date(ms)],
  ['Luxon', (ms) => DateTime.fromMillis(ms)],
  ['Day.js', (ms) => dayjs(ms)],
  ['Moment', (ms) => moment(ms)],
  ['Temporal.Instant', (ms) => Temporal.Instant.fromEpochMilliseconds(ms)],
  ['Temporal.ZonedDateTime', (ms) => Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO('Asia/Tokyo')],
])('%s', (_, at) => {
  test('is ordered with its kind and with Dates, and not with numbers', () => {
    expect(
      verdicts(
        at(10),
        m.gt(at(9)),
        m.lte(new Date(10)),
        m.near(new Date(15), 5),
        m.gt(at(10)),
        m.near(at(16), 5),
        m.gt(0),
      ),
    ).toEqual([true, true, true, false, false, false]);
    expect(
      [
        [at(1), new Date(2), at(3)],
        [at(2), at(1)],
      ].map((list) => outcome(list, m.sorted())),
    ).toEqual(['match', 'mismatch']);
  });

  test('takes a tolerance in milliseconds, and no other', () => {
    const within = (tolerance) => m.equalTo([at(10)], { tolerance });
    expect(verdicts([at(15)], within({ ms: 5 }), within({ ms: 4 }), within(5), within({ relative: 1 }))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(reportOf([at(15)], within({ ms: 4 }))).toContain('dates may differ by 4 ms at most');
  });
});

test('a Temporal value without a zone is ordered among its like', () => {
  const day = Temporal.PlainDate.from('2026-03-01');
  expect(
    verdicts(
      day,
      m.gt(day.subtract({ days: 1 })),
      m.near(day.add({ days: 1 }), 86_400_000),
      m.gt(day),
      m.gt(new Date(0)),
    ),
  ).toEqual([true, true, false, false]);
  expect(Temporal.Duration.from('PT90M')).toMatchPattern(m.gt(Temporal.Duration.from('PT1H')));
  expect(() => m.between(day, new Date())).toThrow('cannot be compared');
});

test('what has no order is refused', () => {
  for (const value of [new Decimal(NaN), DateTime.invalid('x'), dayjs('x')]) {
    expect(() => m.gt(value)).toThrow('the bound is');
    expect(verdicts(value, m.gt(0), m.lte(0), m.gt(new Date(0)), m.lte(new Date(0)))).toEqual(Array(4).fill(false));
  }
});

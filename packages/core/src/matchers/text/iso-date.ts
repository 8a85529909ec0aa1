import { withSignature } from '../../engine/authoring/define-matcher.ts';
import { quote } from '../../print/text.ts';
import type { Matcher, Yields } from '../../types/matcher.ts';
import type { Output } from '../../types/output.ts';
import type { OptionalPatternFor } from '../../types/pattern.ts';
import { formatMatcher, type Parsed } from './format.ts';

const DATE_PART = /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?!\d)/;
const TIME_PART = /^T(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?!\d)/;
const OFFSET = /^(?:Z|([+-])(\d\d)(?::(\d\d))?)?$/;

function daysIn(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 ? (isLeap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
}

function parseIsoDate(text: string): Parsed<Date> {
  const [date, year, month, day] = DATE_PART.exec(text) ?? [];
  if (date === undefined || year === '-000000')
    return { problem: 'it does not start with a date in the form YYYY-MM-DD' };
  const afterDate = text.slice(date.length);
  const [time = '', hour = '0', minute = '0', second = '0', fraction = ''] = TIME_PART.exec(afterDate) ?? [];
  if (afterDate !== '' && time === '')
    return { problem: `${quote(afterDate, 40)} after the date is no time in the form Thh:mm or Thh:mm:ss` };
  const afterTime = afterDate.slice(time.length);
  const [offset, sign, offsetHours = '0', offsetMinutes = '0'] = OFFSET.exec(afterTime) ?? [];
  if (offset === undefined)
    return { problem: `${quote(afterTime, 40)} after the time is no offset in the form Z or ±hh:mm` };

  const ranges: [name: string, digits: string, low: number, high: number][] = [
    ['month', month!, 1, 12],
    [`day ${day} in ${year}-${month}`, day!, 1, daysIn(Number(year), Number(month))],
    ['hour', hour, 0, 23],
    ['minute', minute, 0, 59],
    ['second', second, 0, 59],
    ['offset hour', offsetHours, 0, 23],
    ['offset minute', offsetMinutes, 0, 59],
  ];
  const [name, digits] = ranges.find(([, each, low, high]) => Number(each) < low || Number(each) > high) ?? [];
  if (name !== undefined) return { problem: `there is no ${name.startsWith('day') ? name : `${name} ${digits}`}` };

  const ahead = (sign === '-' ? -1 : 1) * (60 * Number(offsetHours) + Number(offsetMinutes));
  // `Date.UTC` would take the years 0 to 99 for 1900 to 1999.
  const value = new Date(0);
  value.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  value.setUTCHours(Number(hour), Number(minute) - ahead, Number(second), Number(fraction.padEnd(3, '0').slice(0, 3)));
  return Number.isNaN(value.getTime()) ? { problem: 'it is beyond the range of a Date' } : { value };
}

/**
 * A string that is a real ISO 8601 date or date-time, such as `2026-02-28` or `2026-02-28T09:30:00.5+01:00`, and whose
 * Date matches. That Date is the output. Without an offset it is UTC. Only the form with hyphens and colons counts, and
 * neither `24:00` nor a leap second does.
 *
 * @example
 * expect({ at: new Date().toISOString() }).toMatchFields({ at: anIsoDate(near(new Date(), 5000)) });
 */
export const anIsoDate: <const Given = unknown>(
  pattern?: OptionalPatternFor<Date, Given>,
) => Matcher<string, NoInfer<Yields<Output<Date, Given>, string>>> = withSignature(
  formatMatcher('anIsoDate', 'an ISO date', parseIsoDate),
);

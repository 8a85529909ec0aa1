import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { outcome, why } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

const problemOf = (text, matcher) => /\(([^]*)\)$/.exec(why(text, matcher))?.[1];

test.each([
  ['2026-02-28', '2026-02-28T00:00:00.000Z'],
  ['2000-02-29T09:30', '2000-02-29T09:30:00.000Z'],
  ['2026-02-28T09:30:01,5-05', '2026-02-28T14:30:01.500Z'],
  ['2026-02-28T00:00:00.123456789+05:45', '2026-02-27T18:15:00.123Z'],
  ['0050-01-01', '0050-01-01T00:00:00.000Z'],
  ['+275760-09-13T00:00:00.000Z', '+275760-09-13T00:00:00.000Z'],
])('%s is the date %s', (text, time) => {
  expect(m.match(text, m.anIsoDate()).value.toISOString()).toBe(time);
});

test.each([
  ['2026-02-30', 'there is no day 30 in 2026-02'],
  ['1900-02-29', 'there is no day 29 in 1900-02'],
  ['2026-13-01', 'there is no month 13'],
  ['2026-01-01T24:00', 'there is no hour 24'],
  ['2026-01-01T23:59:60Z', 'there is no second 60'],
  ['2026-01-01T10:00+24:00', 'there is no offset hour 24'],
  ['2026-1-1', 'it does not start with a date in the form YYYY-MM-DD'],
  ['2026-01-01 10:00', '" 10:00" after the date is no time in the form Thh:mm or Thh:mm:ss'],
  ['2026-01-01Z', '"Z" after the date is no time in the form Thh:mm or Thh:mm:ss'],
  ['2026-01-01T10:00+0100', '"+0100" after the time is no offset in the form Z or ±hh:mm'],
  ['2026-01-01\n', 'it ends with "\\n"'],
  ['+275760-09-14', 'it is beyond the range of a Date'],
  ['', 'it is empty'],
  [new Date(0), 'not a string'],
])('%j is no ISO date: %s', (text, problem) => {
  expect(problemOf(text, m.anIsoDate())).toBe(problem);
});

test('URLs', () => {
  for (const text of [
    'https://a.test',
    'http://[::1]:80/é?a#b',
    'mailto:ada@example.com',
    'file:///tmp/a',
    'tel:123',
    'postgres://u:p@db/x',
  ])
    expect(m.match(text, m.aUrl()).value.href).toBe(new URL(text).href);
  expect(outcome('https://a.test/x?page=2', m.aUrl(m.fields({ searchParams: m.entries({ page: '3' }) })))).toBe(
    'mismatch',
  );
});

test.each([
  ['//a.test/x', 'it has no scheme, such as https://'],
  ['localhost:3000/x', 'it has no scheme, such as https://'],
  [' https://a.test', 'it starts with " "'],
  ['https://a.test/a b', 'it has " " at index 16'],
  ['C:\\temp', 'it has "\\\\" at index 2'],
  ['https:a.test', 'two slashes and a host must follow its scheme'],
  ['https://a.test:port', 'its host or port is not valid'],
  ['note:', 'nothing follows its scheme'],
])('%j is no URL: %s', (text, problem) => {
  expect(problemOf(text, m.aUrl())).toBe(problem);
});

const NIL = '00000000-0000-0000-0000-000000000000';
const UUID = 'f47ac10b-58cc-4372-a567-0e02b2c3d479';

test('UUIDs', () => {
  expect(
    [randomUUID(), UUID.toUpperCase(), NIL, NIL.replaceAll('0', 'F')].map((text) => outcome(text, m.aUuid())),
  ).toEqual(Array(4).fill('match'));
  expect(problemOf(NIL, m.aUuid({ version: 4 }))).toBe('the Nil UUID has no version');
  expect(() => m.aUuid({ version: 9 })).toThrow('Pass a whole number from 1 to 8.');
});

test.each([
  [`${UUID}\n`, 'it ends with "\\n"'],
  [`{${UUID}}`, 'it has 38 characters, not 36'],
  [UUID.replace('f', 'g'), '"g" at index 0 is no hexadecimal digit'],
  [UUID.replace('-', '_'), '"_" at index 8 is no hyphen'],
  [UUID.replace('-4', '-0'), 'its version digit, at index 14, is 0 and not 1 to 8'],
  [UUID.replace('-a', '-c'), 'its variant digit, at index 19, is c and not 8, 9, a or b'],
])('%j is no UUID: %s', (text, problem) => {
  expect(problemOf(text, m.aUuid())).toBe(problem);
});

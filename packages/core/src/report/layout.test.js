import { describe, expect, test, vi } from 'vitest';
import { nest, outcome, range, why } from '../../test-support/helpers.js';
import * as m from '../index.ts';
import { columnsOf, fold } from './columns.ts';

const reportOf = (value, pattern) => m.match(value, pattern).message();

describe('a line of a report', () => {
  const texts = ['x'.repeat(300), 'word '.repeat(60), '東京'.repeat(90), '\0\n"'.repeat(70), '😀'.repeat(99)];

  test.each(texts.map((text, index) => [index, text]))('fits 76 columns with text %i', (_, text) => {
    const row = { id: text, name: text, n: 1 };
    const failures = [
      [`${text}a${text}`, `${text}b${text}`],
      [`${text}a`, m.endsWith(`${text}b`)],
      [text + text, m.not(m.includes(text))],
      [[row, row], m.every(m.fields({ n: 2, lost: text }))],
      [range(30).map((n) => ({ ...row, name: text + n })), m.every(m.fields({ name: text }))],
      [[[[row]]], nest(3, (inner) => m.containsEach([inner]), { ...row, name: `${text}!` })],
      [
        [row, 1],
        [1, row],
      ],
      [{ status: 500, headers: {}, body: row }, m.because(text, m.fields({ status: 200 }))],
    ];
    const lines = failures.flatMap(([value, pattern]) => reportOf(value, pattern).split('\n'));
    expect(lines.filter((line) => columnsOf(line) > 76)).toEqual([]);
    expect(lines.filter((line) => !line.isWellFormed())).toEqual([]);
  });

  test('loses nothing but a space where it breaks', () => {
    for (const text of texts) expect(fold(text, 40).join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
  });

  test('never starts like a stack frame', () => {
    for (const length of range(40))
      expect(fold(`${'x'.repeat(length)} due at 10:30:00 or so`, 40).join('\n')).not.toMatch(/^ +at /m);
  });
});

describe('In:', () => {
  const inLines = (value, pattern) => reportOf(value, pattern).match(/In: .*/g);

  test("shows the row's id beside its wrong field, once, wherever they stand among its keys", () => {
    const row = { ...Object.fromEntries(range(40).map((n) => [`column${n}`, 'some text'])), qty: 3, id: 7, more: 1 };
    expect(inLines({ rows: [row] }, m.fields({ rows: [{ qty: 2, more: 2 }] }))).toEqual([
      'In: {"id": 7, "column0": "some text", "column1": "some text", "qty": 3, …}',
    ]);
  });

  test('is left out where the path and the values say it all', () => {
    expect([
      inLines({ id: 1, a: 1 }, { id: 1, a: 2 }),
      inLines([{ a: 1 }], [{ a: 2 }]),
      inLines([1, 2], [1, 3]),
    ]).toEqual([null, null, null]);
  });

  test('shows the row of a table beside its wrong cell, also if an iterator gives the rows', () => {
    const table = (etag) => Object.entries({ age: '0', etag });
    expect(inLines(table('1'), table('2'))).toEqual(['In: ["etag", "1"]']);
    expect(inLines(table('1').values(), m.elements(table('2')))).toEqual(['In: ["etag", "1"]']);
  });

  test('runs no getter', () => {
    const get = vi.fn();
    const row = Object.defineProperty({ id: 1, n: 1 }, 'secret', { get, enumerable: true });
    expect(inLines([row], m.every(m.fields({ n: 2 })))).toEqual(['In: {"id": 1, "n": 1, …}']);
    expect(get).not.toHaveBeenCalled();
  });
});

test('the class of an error is named only where its name misleads', () => {
  const reports = [
    new TypeError('x'),
    new (class Lost extends Error {})('x'),
    new (class URIError extends Error {})('x'),
  ];
  expect(reports.map((error) => why(error, m.anError(URIError)).split('Received: ')[1])).toEqual([
    '[TypeError: x]',
    expect.stringMatching(/\(of class Lost\)$/),
    expect.stringMatching(/\(of another class with that name\)$/),
  ]);
});

test('the number that is furthest off is shown, under a tolerance too', () => {
  const values = range(501).map((n) => (n === 400 ? 7 : 1.011 + n / 1e6));
  const ones = Array(501).fill(1);
  expect(why(values, m.equalTo(ones, { tolerance: 0.01 }))).toContain('The furthest off is:\n  received[400]\n');
  expect(why(values.with(400, 1.012), m.every(m.near(1, 0.01)))).not.toContain('furthest');
});

describe('a long text', () => {
  const lines = range(5000).map((n) => `  <td>Row ${n}</td><td>in stock</td>`);
  const page = lines.join('\n');

  test.each([
    ['a slip at the end', m.includes('Row 4321</td><td>sold out')],
    ['a slip at the start', m.includes('Raw 4321</td><td>in stock')],
    ['another case', m.includes('ROW 4321</TD><TD>SOLD OUT', { ignoreCase: true })],
    ['other white space', m.includes('Row4321 </td> <td> sold out', { ignoreWhitespace: true })],
    ['a RegExp', m.matchesRegex(/^row 4321<\/td><td>\d+/i)],
    ['a hit', m.not(m.includes('Row 4321<'))],
    ['a hit in another case', m.not(m.includes('row4321<', { ignoreCase: true, ignoreWhitespace: true }))],
    ['the hit of a RegExp', m.not(m.matchesRegex(/4[3]2[1]/))],
  ])('shows the passage and its line for %s', (_, pattern) => {
    expect(reportOf(page, pattern)).toMatch(/on line 4,322:\n {4}".*Row 4321</);
  });

  test('shows where a long expected text goes wrong', () => {
    const report = reportOf(page, m.startsWith(lines.with(30, 'other').slice(0, 50).join('\n')));
    expect(report).toMatch(/It differs on line 31:\n.*Row 30<.*\n {2}Expected there:\n.*\\nother\\n/);
  });

  test('shows its end to endsWith, wherever the closest passage is', () => {
    expect(reportOf(page, m.endsWith('Row 17</td><td>in stock</td>'))).toMatch(
      /on line 18:\n.*\n {2}It ends:\n.*Row 4999/,
    );
  });

  test('shows the passage for a matcher from another copy of core', async () => {
    vi.resetModules();
    const other = await import('../index.ts');
    expect(other.includes).not.toBe(m.includes);
    expect(reportOf(page, other.includes('Row 4321</td><td>sold out'))).toContain('on line 4,322:');
  });

  test('shows its start and its end if no passage is close', () => {
    expect(reportOf(page, m.includes('zzzqqq'))).toMatch(/starts and ends:\n.*Row 0<.*\n.*Row 4999</);
  });

  test('is searched a bounded number of times', () => {
    const [text, sought] = ['ab'.repeat(5_000_000), `${'ab'.repeat(40)}c`];
    const result = m.match(text, m.includes(sought));
    const indexOf = vi.spyOn(String.prototype, 'indexOf');
    const report = result.message();
    const searches = indexOf.mock.calls.length;
    indexOf.mockRestore();
    expect(report).toContain('The closest passage is at index 80:');
    expect(searches).toBeLessThan(1500);
  });

  test('leaves the mismatch as it is', () => {
    expect(m.match(page, m.includes('x')).mismatches).toEqual([
      { path: [], kind: 'mismatch', received: page, expected: 'a string including "x"', nested: [] },
    ]);
  });
});

describe('line ends', () => {
  const options = { ignoreLineEnds: true };

  test('ignoreLineEnds takes \\r\\n and \\r for \\n, on either side', () => {
    for (const factory of [m.equalsText, m.includes, m.startsWith, m.endsWith]) {
      const verdicts = ['a\nb', 'a\r\nb', 'a\rb', 'ab', 'a b', 'a\n\rb'].map((value) =>
        outcome(value, factory('a\r\nb', options)),
      );
      expect(verdicts).toEqual(['match', 'match', 'match', 'mismatch', 'mismatch', 'mismatch']);
      expect(outcome('a\nb', factory('a\r\nb', { ignoreLineEnds: false }))).toBe('mismatch');
    }
    expect(outcome('A\r\nb', m.equalsText('a\nB', { ...options, ignoreCase: true }))).toBe('match');
    expect(() => m.includes('a', { ignoreLineEnds: 'yes' })).toThrow('ignoreLineEnds');
  });

  test('its description is stored', () => {
    expect([m.includes('a', options), m.equalsText('a', { ...options, ignoreCase: true })].map(String)).toEqual([
      '<a string including "a" (ignoring line ends)>',
      '<a string equal to "a" (ignoring case and line ends)>',
    ]);
  });

  test('a diff names them once, or not at all if they are ignored', () => {
    expect(why('a\r\nb\r\n', 'a\nb\n')).toBe(
      'received\n  Its lines end in \\r\\n, not \\n. Nothing else differs; equalsText can ignoreLineEnds.',
    );
    expect(why('a\r\nb\r\nc', m.equalsText('a\nB\nc', options))).toContain('@@\n    a\n  - B\n  + b\n    c\n');
  });

  test('a diff that ignores white space shows the one change among indented lines', () => {
    const lines = range(60).map((n) => `a${n} = ${n}`);
    const indented = lines.with(40, 'a40 = 0').map((line) => `  ${line}`);
    const report = reportOf(indented.join('\n'), m.equalsText(lines.join('\n'), { ignoreWhitespace: true }));
    expect(report.match(/^ {2}[-+] .*/gm).slice(2)).toEqual(['  - a40 = 40', '  +   a40 = 0']);
  });

  test('a diff that ignores white space skips words that are only broken otherwise', () => {
    const report = why('f(a,\n  b)\n\nsame\nx = 1', m.equalsText('f(a, b)\nsame\nx = 2', { ignoreWhitespace: true }));
    expect(report.match(/^ {2}[-+] .*/gm).slice(2)).toEqual(['  - x = 2', '  + x = 1']);
  });
});

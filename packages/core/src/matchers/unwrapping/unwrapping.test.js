import { once } from 'node:events';
import { createServer } from 'node:http';
import fc from 'fast-check';
import { err, ok } from 'neverthrow';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { savedForms } from '../../../test-support/saved-forms.js';
import { boom, outcome, paths, why } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

describe('json', () => {
  const value = { name: 'Zoë 日本 😀', list: [1, null] };

  test.each(savedForms(JSON.stringify(value, null, 2)))('reads %s', (_, bytes) => {
    expect(m.match(bytes, m.json()).value).toEqual(value);
    expect(m.match(new Uint8Array(bytes).buffer, m.json()).value).toEqual(value);
  });

  test('reads UTF-16 without a mark whose bytes are also clean UTF-8', () => {
    const bytes = Buffer.from('["あいうえお"]', 'utf16le');
    for (const each of [bytes, Buffer.from(bytes).swap16(), Buffer.from('"あああ"', 'utf16le')])
      expect(m.match(each, m.json(m.anyOf(['あいうえお'], 'あああ'))).pass).toBe(true);
  });

  test('reads the shortest and the least ASCII texts in UTF-16 without a mark', () => {
    for (const text of ['1', '"一二三四五六七八九十"']) {
      for (const [, bytes] of savedForms(text)) expect(m.match(bytes, m.json()).value).toEqual(JSON.parse(text));
    }
  });

  test('reads text with a byte-order mark, and bytes where there is no TextDecoder', () => {
    expect(outcome('\ufeff[1]', m.json([1]))).toBe('match');
    vi.stubGlobal('TextDecoder', undefined);
    const verdicts = [Buffer.from('"é"'), Buffer.from('"é"', 'latin1')].map((bytes) => outcome(bytes, m.json('é')));
    vi.unstubAllGlobals();
    expect(verdicts).toEqual(['match', 'mismatch']);
  });

  test('says so when the encoding cannot be told', () => {
    for (const bytes of [
      Buffer.from('"Zoë"', 'latin1'),
      Buffer.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0),
      Buffer.of(0x31, 0, 0, 0),
      Buffer.of(0xff, 0xfe, 0x31),
    ]) {
      expect(why(bytes, m.json())).toContain('its encoding cannot be told');
    }
  });

  test.each([
    ['{\r\n  "a": 1,\r\n}', 'unexpected "}" at position 14, line 3, column 1'],
    ['[1, tru]', 'unexpected "tru]" at position 4, line 1, column 5'],
    ['{"a": [', 'unexpected end of text at position 7'],
    ['', 'unexpected end of text at position 0'],
    ['"a\\x"', 'at position 2'],
    ['{} {}', 'at position 3'],
  ])('gives the position in %j', (text, position) => {
    expect([outcome(text, m.json()), why(text, m.json())]).toEqual(['mismatch', expect.stringContaining(position)]);
  });

  test('the position is that of a character put into valid JSON', () => {
    fc.assert(
      fc.property(fc.jsonValue(), fc.nat(), (sample, pick) => {
        const text = JSON.stringify(sample, null, 1);
        const places = [...text.matchAll(/\n|$/g)].map(({ index }) => index);
        const place = places[pick % places.length];
        expect(why(`${text.slice(0, place)}@${text.slice(place)}`, m.json())).toContain(`"@" at position ${place},`);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('__proto__ is data, and undefined is a pattern', () => {
    expect(paths('{"__proto__": {"admin": true}}', m.json(m.fields({ admin: true }, { exact: true })))).toEqual([
      'admin',
      '__proto__',
    ]);
    expect([outcome('1', m.json(undefined)), outcome(1, m.json())]).toEqual(['mismatch', 'mismatch']);
  });
});

test('the headers and bytes of a real response', async () => {
  const server = createServer((_, response) => {
    response
      .writeHead(200, { 'Content-Type': 'application/json', 'Set-Cookie': ['a=1', 'b=2'] })
      .end('\ufeff{"name": "Zoë"}');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/`);
    expect(
      outcome(
        response,
        m.fields({
          status: 200,
          headers: m.entries({ 'CONTENT-TYPE': m.includes('json'), 'set-cookie': ['a=1', 'b=2'], etag: m.absent() }),
        }),
      ),
    ).toBe('match');
    expect(why(response.headers, m.entries({ 'content-typ': 'x' }))).toContain('did you mean "content-type"?');
    expect(m.match(await response.arrayBuffer(), m.json()).value).toEqual({ name: 'Zoë' });
  } finally {
    server.close();
  }
});

test('throws', () => {
  const throwUndefined = () => {
    throw undefined;
  };
  expect(m.match(boom, m.throws()).value).toEqual(new Error('boom'));
  expect([
    outcome(throwUndefined, m.throws(undefined)),
    outcome(boom, m.throws(undefined)),
    outcome('x', m.throws()),
  ]).toEqual(['match', 'mismatch', 'mismatch']);
  expect(why(boom, m.throws(m.fields({ message: 'bang' })))).toBe(
    'received/* thrown */.message\n  Expected: "bang"\n  Received: "boom"',
  );
});

test('ok and err read each kind of result', async () => {
  const settled = await Promise.allSettled([Promise.resolve(1), Promise.reject('no')]);
  for (const [good, bad] of [
    settled,
    [ok(1), err('no')],
    [
      { ok: true, value: 1 },
      { ok: false, error: 'no' },
    ],
    [
      { success: true, data: 1 },
      { success: false, error: 'no' },
    ],
  ]) {
    expect([m.match(good, m.ok()).value, m.match(bad, m.err()).value]).toEqual([1, 'no']);
    expect([outcome(good, m.err()), outcome(bad, m.ok()), outcome(good, m.ok(2))]).toEqual(Array(3).fill('mismatch'));
  }
  expect(outcome(z.string().safeParse(1), m.err(m.instanceOf(z.ZodError)))).toBe('match');
  for (const value of [null, {}, { ok: 'yes' }, { status: 'fulfilled' }])
    expect(why(value, m.ok())).toContain('(not a result)');
});

describe.each([
  [
    'Zod',
    z.object({ id: z.string().transform(Number), lines: z.array(z.object({ sku: z.string() })) }),
    z.string().refine(async () => true),
  ],
  [
    'Valibot',
    v.object({ id: v.pipe(v.string(), v.transform(Number)), lines: v.array(v.object({ sku: v.string() })) }),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])('conformsTo with %s', (_, schema, asyncSchema) => {
  test('puts out the parsed value', () => {
    expect(m.match({ id: '7', lines: [] }, m.conformsTo(schema)).value).toEqual({ id: 7, lines: [] });
  });

  test('reports each issue at its path', () => {
    const value = { order: { lines: [{ sku: 'a' }, { sku: 5 }] } };
    expect(m.match(value, { order: m.conformsTo(schema) }).mismatches).toMatchObject([
      { path: ['order', 'id'], kind: 'missing' },
      { path: ['order', 'lines', 1, 'sku'], kind: 'mismatch', received: 5 },
    ]);
    expect(why(value.order, m.conformsTo(schema))).toMatch(
      /received\.lines\[1\]\.sku\n {2}Invalid .*string.*\n {2}Received: 5/,
    );
  });

  test('refuses an async schema', () => {
    expect(() => m.match('a', m.not(m.conformsTo(asyncSchema)))).toThrow('conformsTo: the schema returned a promise');
  });
});

test('only the unwrapping matchers hand on another value', () => {
  const parsed = m.json();
  expect([m.pipe(parsed, m.aNumber()), m.present(parsed)].map((pattern) => m.match('1', pattern).value)).toEqual([
    1, 1,
  ]);
  expect(
    [
      m.allOf(parsed),
      m.anyOf(parsed),
      m.optional(parsed),
      m.equalTo(parsed),
      m.because('x', parsed),
      m.not(m.not(parsed)),
    ].map((pattern) => m.match('1', pattern).value),
  ).toEqual(Array(6).fill('1'));
});

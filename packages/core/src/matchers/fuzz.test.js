// The parsers that we wrote, against other parsers or against what made their input. Seeded; see `casesOf`.
import { expect, test } from 'vitest';
import { casesOf, randomFrom } from '../../test-support/graphs.js';
import { range } from '../../test-support/helpers.js';
import * as m from '../index.ts';
import { parsePath } from '../values/paths.ts';
import { decodeText } from '../values/bytes.ts';
import { describeJsonError } from './unwrapping/json-position.ts';

function* randoms(count, seed) {
  for (let index = 0; index < casesOf(count); index++) yield randomFrom(seed + 7919 * index);
}

const pick = (random, choices) => choices[random(choices.length)];
const textOf = (random, pieces, max) =>
  range(random(max + 1))
    .map(() => pick(random, pieces))
    .join('');

/** `expect` is too slow for millions of passes. */
function same(found, wanted, input) {
  if (JSON.stringify(found) !== JSON.stringify(wanted)) expect(found, JSON.stringify(input)).toEqual(wanted);
}

function attempt(work) {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

const PATH_PIECES = ['a', 'b', '0', '12', '01', '.', '[', ']', '"', "'", '\\', '*', '**', ' ', 'é', '\n'];

test('a path gives back the keys that it was written from', () => {
  for (const random of randoms(4000, 1)) {
    const keys = range(1 + random(4)).map(() => (random(4) ? textOf(random, PATH_PIECES, 4) : random(30)));
    const path = keys.map((key, index) => {
      if (typeof key === 'number') return `[${key}]`;
      if (/^[a-zé][^.[\]]*$/.test(key) && random(2)) return index > 0 ? `.${key}` : key;
      const mark = pick(random, ['"', "'"]);
      return `[${mark}${key.replace(/["'\\]/g, '\\$&')}${mark}]`;
    });
    same(parsePath(path.join('')), keys, path);
  }
});

test('any other text is a path of its own characters, or none', () => {
  let paths = 0;
  for (const random of randoms(4000, 2)) {
    const text = textOf(random, PATH_PIECES, 8);
    const keys = parsePath(text);
    if (!keys) continue;
    paths++;
    const bare = (part) => part.replace(/[.[\]"'\\]/g, '');
    same(bare(keys.join('')), bare(text), text);
  }
  expect(paths).toBeGreaterThan(casesOf(500));
});

const JSON_PIECES = [
  '{',
  '}',
  '[',
  ']',
  ',',
  ':',
  '"',
  '"a"',
  '\\',
  '\\u00',
  'e9',
  '0',
  '-',
  '1.5',
  'e',
  'true',
  'nul',
  ' ',
  '\n',
  '\t',
];

function randomJson(random, depth = 3) {
  const parts = () => range(random(4)).map(() => randomJson(random, depth - 1));
  if (depth === 0 || random(3) === 0) return pick(random, [0, -1.5e21, true, null, textOf(random, JSON_PIECES, 3)]);
  return random(2) ? parts() : Object.fromEntries(parts().map((part, index) => [`k${index}`, part]));
}

test('the position in invalid JSON is that of the token at which the engine stops', () => {
  let compared = 0;
  for (const random of randoms(4000, 3)) {
    const valid = JSON.stringify(randomJson(random), undefined, random(2));
    const cut = random(valid.length + 1);
    const text = valid.slice(0, cut) + textOf(random, JSON_PIECES, 2) + valid.slice(cut + random(3));
    const error = attempt(() => JSON.parse(text));
    if (!(error instanceof SyntaxError)) continue;
    const ours = Number(/at position (\d+), line/.exec(describeJsonError(text))[1]);
    const theirs = Number(/at position (\d+)/.exec(error.message)?.[1] ?? ours);
    compared += Number(error.message.includes('at position'));
    // Inside a broken word, number or escape, the engine points further in.
    same(ours <= theirs && /^(?:[-.\d]|[eE][+-]?|\\u?[\da-f]*|[a-z])*$/i.test(text.slice(ours, theirs)), true, [
      text,
      ours,
      theirs,
    ]);
  }
  expect(compared).toBeGreaterThan(casesOf(1000));
});

test('with bigints, each integer is exact and all else is as JSON.parse has it', () => {
  for (const random of randoms(2000, 4)) {
    const integer = BigInt(
      `${pick(random, ['', '-'])}9${range(14 + random(6))
        .map(() => random(10))
        .join('')}`,
    );
    const noise = [randomJson(random), `${integer}`, `\\"${integer}`];
    const { value } = m.match(
      `[${JSON.stringify(noise)},{"n":${integer}},${integer}.0]`,
      m.json(undefined, { bigints: true }),
    );
    const type = Number.isSafeInteger(Number(integer)) ? 'number' : 'bigint';
    same([value[0], typeof value[1].n, `${value[1].n}`, value[2]], [noise, type, `${integer}`, Number(integer)], noise);
  }
});

test('text comes back from each encoding, and other bytes are never guessed at', () => {
  const characters = [...'ab {}"\n\r\té€あĀ😀'];
  for (const random of randoms(4000, 5)) {
    const text = `{${textOf(random, characters, 12)}}`;
    const marked = pick(random, ['', '\ufeff']) + text;
    for (const bytes of [Buffer.from(marked), Buffer.from(marked, 'utf16le'), Buffer.from(marked, 'utf16le').swap16()])
      same(decodeText(bytes), text, [...bytes]);
    const noise = Buffer.from(
      range(random(9)).map(() => pick(random, [0, 0x41, 0xd8, 0xdc, 0xfe, 0xff, 0xc3, 0xa9, random(256)])),
    );
    const decoded = decodeText(noise);
    const forms =
      decoded === undefined
        ? [noise]
        : [Buffer.from(decoded), Buffer.from(decoded, 'utf16le'), Buffer.from(decoded, 'utf16le').swap16()];
    same(
      forms.some((form) => noise.subarray(noise.length - form.length).equals(form)),
      true,
      [...noise],
    );
  }
});

test('an ISO date is the time that Date finds, and a day that Date would roll over is none', () => {
  const two = (bound) => String(random(bound)).padStart(2, '0');
  let random;
  let real = 0;
  for (random of randoms(4000, 6)) {
    const day = `${String(random(2500)).padStart(4, '0')}-${two(14)}-${two(33)}`;
    const time = `T${two(24)}:${two(62)}:${two(62)}.${random(10)}${two(100)}`;
    const offset = pick(random, ['Z', `${pick(random, '+-')}${two(26)}:${two(62)}`]);
    const isRealDay = attempt(() => new Date(day).toISOString().startsWith(day)) === true;
    const wanted = isRealDay ? Date.parse(day + time + offset) : NaN;
    real += Number(!Number.isNaN(wanted));
    same(m.match(day + time + offset, m.anIsoDate()).value?.getTime() ?? NaN, wanted, day + time + offset);
  }
  expect(real).toBeGreaterThan(casesOf(2000));
});

test('a multipart form gives back what FormData was given, and a cut one is an error', async () => {
  for (const random of randoms(100, 7)) {
    const entries = range(random(4)).map(() => [
      textOf(random, [...'aé "=;'], 4),
      textOf(random, ['-', '--', '\r\n', 'é', 'x'], 6),
    ]);
    const form = new FormData();
    for (const [name, text] of entries) form.append(name, random(2) ? text : new Blob([text], { type: 'text/plain' }));
    const response = new Response(form);
    const [type, bytes] = [response.headers.get('content-type'), new Uint8Array(await response.arrayBuffer())];
    const read = (part) => m.contentsOf(new Response(part, { headers: { 'content-type': type } }));
    const found = Object.entries((await read(bytes)).body).flatMap(([name, values]) =>
      [values].flat().map((value) => [name, value.body ?? value]),
    );
    same(found.sort(), entries.sort(), entries);
    await expect(read(bytes.subarray(0, 1 + random(bytes.length - 5)))).rejects.toThrow('cannot be parsed');
  }
});

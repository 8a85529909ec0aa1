import { test } from 'vitest';
import { pick, randoms, same, textOf } from '../../test-support/fuzzing.js';
import { range } from '../../test-support/helpers.js';
import { decodeText } from './bytes.ts';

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

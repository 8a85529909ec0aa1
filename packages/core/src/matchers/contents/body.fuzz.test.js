import { expect, test } from 'vitest';
import { randoms, same, textOf } from '../../../test-support/fuzzing.js';
import { range } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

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

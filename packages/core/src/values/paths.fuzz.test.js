import { expect, test } from 'vitest';
import { pick, randoms, same, textOf } from '../../test-support/fuzzing.js';
import { casesOf } from '../../test-support/graphs.js';
import { range } from '../../test-support/helpers.js';
import { parsePath } from './paths.ts';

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

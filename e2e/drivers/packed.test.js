// What the tarballs hold. matrix-drivers/packaging.test.js runs publint and attw on them.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { posix } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { satisfies } from 'semver';
import { describe, expect, test } from 'vitest';
import { readRepositoryFile, tarball, VERSIONS } from '../harness/project.js';

/** A tar archive is a row of files, each with a header of one block, and padded to whole blocks. */
function filesIn(path) {
  const BLOCK = 512;
  const archive = gunzipSync(readFileSync(path));
  const files = {};
  for (let at = 0; archive[at];) {
    const field = (start, length) => archive.toString('utf8', at + start, at + start + length);
    const size = parseInt(field(124, 12), 8);
    files[field(0, 100).replace(/^package\/|\0.*/gs, '')] = field(BLOCK, size);
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return files;
}

const leavesOf = (value) => (typeof value === 'object' ? Object.values(value).flatMap(leavesOf) : (value ?? []));
/** A `throw` that does not stand in a comment. */
const THROW = /throw (?=new |\w+\()(?<!^\s*(?:\*|\/[/*]).*)/g;

const root = JSON.parse(readRepositoryFile('package.json'));

describe.each([
  ['core', []],
  ['jest', ['expect', 'jest']],
  ['vitest', ['vitest']],
  ['bun', []],
  ['playwright', ['@playwright/test']],
])('the tarball of %s', (name, peers) => {
  const files = filesIn(tarball(name));
  const paths = Object.keys(files);
  const manifest = JSON.parse(files['package.json']);
  const maps = paths.filter((path) => path.endsWith('.map')).map((path) => [path, JSON.parse(files[path])]);

  test('has our licence and its README, and nothing else beside the build', () => {
    expect(paths.filter((path) => !path.startsWith('dist/')).sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
    expect(files.LICENSE).toBe(readRepositoryFile('LICENSE'));
    expect(files['README.md']).toBe(readRepositoryFile(`packages/${name}/README.md`));
  });

  test("has Jest's licence if it has Jest's code, and bundles no other package", () => {
    const sources = maps.flatMap(([, map]) => map.sources);
    const bundled = sources.filter((source) => source.includes('node_modules/'));
    expect(bundled.filter((source) => !source.includes('node_modules/@jest/'))).toEqual([]);
    expect(/^MIT License\s+Copyright \(c\) Meta/.test(files['dist/NOTICE-jest.txt'])).toBe(bundled.length > 0);
  });

  test('has a manifest that names only packed files, and no package that a user cannot install', () => {
    const { main, module, types, exports, typesVersions, dependencies = {} } = manifest;
    const named = leavesOf([main, module, types, exports, typesVersions]).map(posix.normalize);
    expect(paths).toEqual(expect.arrayContaining([...new Set(named)]));
    expect(manifest).toMatchObject({ name: `@matchwise/${name}`, version: root.version, license: 'MIT' });
    expect(root.dependencies).toMatchObject(dependencies);
    expect(files['package.json']).not.toContain('workspace:');
  });

  test('takes as peers the versions that the tests run, as a git install does', () => {
    const ranges = manifest.peerDependencies ?? {};
    expect(Object.keys(ranges).sort()).toEqual(peers);
    for (const peer of peers) {
      // Jest's `expect` has Jest's version.
      const runner = peer === 'expect' ? 'jest' : peer;
      const tested = leavesOf(VERSIONS).filter((each) => each.startsWith(`${runner}@`));
      const refused = tested.filter((each) => !satisfies(`${each.split('@').at(-1)}.0`, ranges[peer]));
      expect([tested.length > 1, refused]).toEqual([true, []]);
      expect(ranges[peer]).toBe(root.peerDependencies[peer === 'jest' ? 'expect' : peer]);
    }
  });

  test('has a source map for all code, with the text of each source', () => {
    // A file that only imports and exports has nothing to map.
    const code = paths.filter((path) => /\.[cm]js$/.test(path) && /\bfunction\b|=>/.test(files[path]));
    const linked = paths.filter((path) => /^\/\/# sourceMappingURL=/m.test(files[path]));
    expect(linked).toEqual(expect.arrayContaining(code));
    expect(linked.map((path) => `dist/${/^\/\/# sourceMappingURL=(.*)/m.exec(files[path])[1]}`).sort()).toEqual(
      maps.map(([path]) => path).sort(),
    );
    for (const [, { sources, sourcesContent }] of maps) {
      const stale = sources.filter(
        (source, index) => sourcesContent[index] !== readRepositoryFile(`packages/${name}/dist/${source}`),
      );
      expect(stale).toEqual([]);
    }
  });

  test('maps each throw in the build to a throw in the source', () => {
    const origins = maps.flatMap(([path, map]) => {
      const lookUp = new SourceMap(map);
      return files[path.slice(0, -'.map'.length)].split('\n').flatMap((text, line) =>
        Array.from(text.matchAll(THROW), ({ index }) => {
          const { originalSource, originalLine, originalColumn } = lookUp.findEntry(line, index);
          const source = map.sourcesContent[map.sources.indexOf(originalSource)];
          return source.split('\n')[originalLine].slice(originalColumn);
        }),
      );
    });
    expect(origins.length).toBeGreaterThan(20);
    expect(origins.filter((text) => !text.startsWith('throw '))).toEqual([]);
  });
});

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES } from '../harness/doc-examples.js';
import { Project, readRepositoryFile, ROOT } from '../harness/project.js';

const proseOf = (page) => readRepositoryFile(page).replace(/^```[^]*?^```$/gm, '');

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  return Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(ROOT, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.each([...PAGES, 'docs/matchers.md'])('the relative links in %s resolve', (page) => {
  const withoutCode = proseOf(page).replace(/`[^`]*`/g, '');
  const links = Array.from(withoutCode.matchAll(/\]\((?!\w+:)([^)]+)\)/g), ([, link]) => link);
  expect(links.filter((link) => !resolves(page, link))).toEqual([]);
});

test("the README's install commands name the current version", () => {
  const versionOf = (folder) => JSON.parse(readRepositoryFile(`${folder}/package.json`)).version;
  const packages = ['core', 'jest', 'vitest', 'bun', 'playwright'].map((name) => versionOf(`packages/${name}`));
  const shown = readRepositoryFile('README.md').match(/(?<=matchwise-\w+-)[\d.]+(?=\.tgz)/g);
  expect(new Set([...packages, ...shown])).toEqual(new Set([versionOf('.')]));
});

test("the README's picture shows today's output", async ({ onTestFinished }) => {
  const project = new Project();
  onTestFinished(() => project.remove());
  await project.succeed([...project.node, join(ROOT, 'scripts/picture.js'), 'failure.svg']);
  const drawn = project.read('failure.svg');
  expect(drawn).toContain('>received.lines[2].quantity<');
  expect(readRepositoryFile('docs/failure.svg'), 'Run `node scripts/picture.js`').toBe(drawn);
});

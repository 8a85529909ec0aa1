import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { outcome, why } from '../../../test-support/helpers.js';
import { savedForms } from '../../../test-support/saved-forms.js';
import { directory, file, symlink } from '../../fs.ts';
import * as m from '../../index.ts';

const root = mkdtempSync(join(tmpdir(), 'matchwise-'));
afterAll(() => rmSync(root, { recursive: true }));

const at = (name) => join(root, name);
function saved(name, content) {
  writeFileSync(at(name), content);
  return at(name);
}

mkdirSync(at('dir'));
for (const name of ['dir/b', 'dir/C', 'dir/a', 'notes.txt']) saved(name, 'text');
symlinkSync('notes.txt', at('link'));
symlinkSync('nowhere', at('broken'));
symlinkSync('loop', at('loop'));

test('what each takes', () => {
  const kindsOf = (name) => [file, directory, symlink].map((factory) => m.match(at(name), factory()).pass);
  expect(['notes.txt', 'dir', 'link', 'broken', 'nothing', 'notes.txt/below'].map(kindsOf)).toEqual([
    [true, false, false],
    [false, true, false],
    [true, false, true],
    [false, false, true],
    [false, false, false],
    [false, false, false],
  ]);
  expect(
    [pathToFileURL(at('notes.txt')), pathToFileURL(at('notes.txt')).href].map((url) => outcome(url, file('text'))),
  ).toEqual(['match', 'match']);
  expect([
    outcome(at('dir'), directory(['C', 'a', 'b'])),
    outcome(at('broken'), symlink('nowhere')),
    m.match(at('link'), file('text')).value,
  ]).toEqual(['match', 'match', at('link')]);
});

test('the words of a failure', () => {
  expect(why(at('note.txt'), file())).toMatch(/Expected: a file\n.*\(it does not exist; did you mean "notes.txt"\?\)/);
  expect(why(at('dir'), file('x'))).toMatch(/Expected: a file with the text "x"\n.*\(it is a directory\)/);
  expect(why(at('broken'), file())).toContain('(it is a link to "nowhere", which does not exist)');
  expect(why(at('notes.txt'), directory())).toMatch(/Expected: a directory\n.*\(it is a file\)/);
  expect(why(at('dir'), directory(['C', 'b']))).toBe(
    `received/* names of ${JSON.stringify(at('dir'))} */[1]\n  Unexpected element: "a"`,
  );
  expect(why(at('link'), symlink('other'))).toContain('Expected: "other"\n  Received: "notes.txt"');
  for (const value of [1, new URL('https://a.test/'), 'a\0'])
    expect(why(value, symlink())).toContain('(neither a path nor a file URL)');
});

test('the words of a negated failure', () => {
  expect(
    [why(at('link'), m.not(symlink())), why(at('dir'), m.not(directory())), why(at('link'), m.not(file('text')))].map(
      (report) => report.split('\n')[1],
    ),
  ).toEqual(['  Expected: not a symbolic link', '  Expected: not a directory', '  Expected: not "text"']);
});

test.each([...savedForms('Zoë\n日本\n'), ['UTF-8 with CR', Buffer.from('Zoë\r日本\r')]])(
  'a text file in %s',
  (_, bytes) => {
    expect(
      ['Zoë\n日本\n', 'Zoë\r\n日本\r\n', 'Zoe\n日本\n'].map((text) => outcome(saved('saved.txt', bytes), file(text))),
    ).toEqual(['match', 'match', 'mismatch']);
  },
);

test('a stray NUL in UTF-8 is a character, and an empty file is empty', () => {
  expect([
    outcome(saved('list', 'first\0other\0'), file('first\0other\0')),
    outcome(saved('empty', ''), file('')),
  ]).toEqual(['match', 'match']);
});

test('what cannot be read is an error, so that no negation passes', () => {
  const legacy = saved('legacy.txt', Buffer.from('secret für', 'latin1'));
  expect([outcome(legacy, file(m.includes('secret'))), outcome(legacy, file()), outcome(at('loop'), file())]).toEqual([
    'error',
    'match',
    'error',
  ]);
  expect(why(legacy, file('x'))).toContain('its encoding cannot be told');
});

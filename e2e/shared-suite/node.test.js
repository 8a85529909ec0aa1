import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { failureOf } from './helpers.js';
import { expect, m, test } from './runner.js';
import { files } from './runner-fs.js';

test('values from another realm', () => {
  const source = `({ list: [1], set: new Set([{}]), map: new Map([[1, 2]]), date: new Date(0), regex: /a/g, error: new TypeError('x'), bytes: new Uint8Array(2) })`;
  const foreign = runInNewContext(source);
  const local = {
    list: [1],
    set: new Set([{}]),
    map: new Map([[1, 2]]),
    date: new Date(0),
    regex: /a/g,
    error: new TypeError('x'),
    bytes: new Uint8Array(2),
  };
  expect(foreign).toMatchPattern(local);
  expect({ ...local, extra: { a: 1, b: 2 } }).toMatchFields(
    Object.assign(foreign, runInNewContext('({ extra: { a: 1 } })')),
  );
  expect(foreign).toMatchFields({ date: m.aDate(), error: m.instanceOf(Error), map: m.entries(new Map([[1, 2]])) });
  expect(foreign).not.toMatchFields({ error: m.instanceOf(RangeError) });
  expect(failureOf(() => expect(foreign).toMatchFields({ set: new Set([{ a: 1 }]) }))).toContain('received.set[0].a');
});

test("an error from one of Node's own modules", () => {
  expect(() => readFileSync('no such file')).toMatchPattern(
    m.throws(m.allOf(m.instanceOf(Error), m.fields({ code: 'ENOENT' }))),
  );
});

test('two equal 1 MB Buffers', () => {
  expect(Buffer.alloc(1 << 20, 1)).toMatchPattern(Buffer.alloc(1 << 20, 1));
  expect(Buffer.alloc(1 << 20, 1)).not.toMatchPattern(Buffer.alloc(1 << 20, 2));
});

test('the file matchers, nested, negated and asymmetric', () => {
  const folder = mkdtempSync(join(tmpdir(), 'matchwise-'));
  const path = join(folder, 'a.json');
  try {
    writeFileSync(path, Buffer.from('\ufeff{"name": "Zoë"}\r\n', 'utf16le'));
    writeFileSync(join(folder, 'b.txt'), 'Zoë');
    expect(join(folder, 'b.txt')).toMatchPattern(files.file('Zoë'));
    expect({ folder, path }).toEqual({
      folder: files.directory(['a.json', 'b.txt']),
      path: files.file(m.json({ name: 'Zoë' })),
    });
    expect({ path }).not.toEqual({ path: files.symlink() });
    expect(failureOf(() => expect({ path }).toMatchFields({ path: files.file(m.json({ name: 'Zoe' })) }))).toContain(
      '*/.name\n  Expected: "Zoe"',
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('masked keeps an error of Node, or a DOMException, an error with its masked message', () => {
  let ofNode;
  try {
    readFileSync('no such file');
  } catch (error) {
    ofNode = error;
  }
  for (const masks of [{ message: m.aString() }, { code: m.aString(), message: m.aString(), path: m.aString() }]) {
    const copy = m.masked(ofNode, masks);
    // The runners print an error by this tag and this text.
    expect([Object.prototype.toString.call(copy), String(copy)]).toEqual(['[object Error]', 'Error: <a string>']);
  }
  expect(ofNode.message).toContain('no such file');
  expect(String(m.masked(new DOMException('at 12:00', 'AbortError'), { message: m.aString() }))).toBe(
    'AbortError: <a string>',
  );
});

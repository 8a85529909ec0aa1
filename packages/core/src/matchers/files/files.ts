import { lstatSync, readdirSync, readFileSync, readlinkSync, type Stats, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { optionalPattern } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { suggestName } from '../../print/near-name.ts';
import { print } from '../../print/value.ts';
import type { MatchContext } from '../../protocol/context.ts';
import { type Outcome, withoutOutput } from '../../protocol/outcome.ts';
import type { Matcher } from '../../types/matcher.ts';
import type { Pattern } from '../../types/pattern.ts';
import { decodeText, UNKNOWN_ENCODING } from '../../values/bytes.ts';
import { isObject, tagOf } from '../../values/objects.ts';
import { describeOptional, handOn } from '../unwrapping/hand-on.ts';

type PathMatcher = Matcher<string | { readonly href: string }>;

interface EntryKind {
  readonly name: string;
  readonly noun: string;
  /** What the pattern is about, as in "a file whose text is". */
  readonly content: string;
  stat(path: string): Stats;
  is(stats: Stats): boolean;
  read(path: string): unknown;
  /** Brings a pattern into the form that `read` gives. */
  adjust?(pattern: unknown): unknown;
}

function pathOf(value: unknown): string | undefined {
  const url = isObject(value) && tagOf(value) === 'URL' ? String(value.href) : undefined;
  const text = url ?? value;
  if (typeof text !== 'string' || text.includes('\0')) return undefined;
  if (text.startsWith('file://')) return fileURLToPath(text);
  return url === undefined ? text : undefined;
}

/** Gives `undefined` if the path leads nowhere. Any other error, such as a lack of permission, is thrown again. */
function ifFound<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (isObject(error) && (error.code === 'ENOENT' || error.code === 'ENOTDIR')) return undefined;
    throw error;
  }
}

/** An automatic mock of `node:fs` answers `undefined`, which would read as a file that does not exist. */
function refuseMockedFs(): never {
  throw new Error(
    'node:fs is mocked, so the file matchers cannot see the disk. Remove that mock, or give it an implementation.',
  );
}

function whatIsThere(path: string, stats: Stats | undefined): string {
  if (stats)
    return `it is ${stats.isFile() ? 'a file' : stats.isDirectory() ? 'a directory' : 'neither a file nor a directory'}`;
  const target = ifFound(() => readlinkSync(path));
  if (target !== undefined) return `it is a link to ${print(target)}, which does not exist`;
  const suggestion = suggestName(basename(path), ifFound(() => readdirSync(dirname(path))) ?? []);
  return `it does not exist${suggestion && `; ${suggestion}`}`;
}

function matchEntry(context: MatchContext, kind: EntryKind, value: unknown, given: unknown[]): Outcome | true {
  const path = pathOf(value);
  if (path === undefined) return context.fail({ note: 'neither a path nor a file URL' });
  const stats = ifFound(() => kind.stat(path) ?? refuseMockedFs());
  if (!stats || !kind.is(stats)) return context.fail({ note: context.explaining ? whatIsThere(path, stats) : '' });
  if (given.length === 0) return true;
  const step = { key: kind.content, text: () => `/* ${kind.content} of ${print(path)} */` };
  return context.at(
    step,
    withoutOutput(handOn(context, kind.read(path), [kind.adjust ? kind.adjust(given[0]) : given[0]])),
  );
}

function entryMatcher(kind: EntryKind): (...given: unknown[]) => unknown {
  return defineMatcher({
    name: kind.name,
    prepare: optionalPattern(kind.name),
    describe: describeOptional(kind.noun, `${kind.noun} with the ${kind.content}`),
    match(value: unknown, ...given) {
      return matchEntry(this, kind, value, given);
    },
  });
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/**
 * The path or file URL of a file, or of a link to one, whose text matches. The text may be UTF-8 or UTF-16, with or
 * without a byte-order mark, and its line ends are read as `\n`.
 *
 * @example
 * expect('package.json').toMatchPattern(file(json(fields({ name: aString() }))));
 */
export const file: (text?: Pattern<string>) => PathMatcher = withSignature(
  entryMatcher({
    name: 'file',
    noun: 'a file',
    content: 'text',
    stat: statSync,
    is: (stats) => stats.isFile(),
    adjust: (pattern) => (typeof pattern === 'string' ? withLineFeeds(pattern) : pattern),
    read(path) {
      const text = decodeText(readFileSync(path));
      // This is an error and not a mismatch, since text that cannot be read must not pass a negated check of it.
      if (text === undefined) throw new Error(`${path}: ${UNKNOWN_ENCODING}.`);
      return withLineFeeds(text);
    },
  }),
);

/**
 * The path or file URL of a directory, or of a link to one, whose names, sorted by code unit, match.
 *
 * @example
 * expect('.').toMatchPattern(directory(containsEach(['package.json'])));
 */
export const directory: (sortedNames?: Pattern<string[]>) => PathMatcher = withSignature(
  entryMatcher({
    name: 'directory',
    noun: 'a directory',
    content: 'names',
    stat: statSync,
    is: (stats) => stats.isDirectory(),
    read: (path) => readdirSync(path).sort(),
  }),
);

/**
 * The path or file URL of a symbolic link whose target, as it is written in the link, matches. It need not exist.
 *
 * @example
 * expect('package.json').not.toMatchPattern(symlink());
 */
export const symlink: (target?: Pattern<string>) => PathMatcher = withSignature(
  entryMatcher({
    name: 'symlink',
    noun: 'a symbolic link',
    content: 'target',
    stat: lstatSync,
    is: (stats) => stats.isSymbolicLink(),
    read: readlinkSync,
  }),
);

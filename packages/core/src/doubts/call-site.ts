// Finds the place in the user's test from which we were called, and reads the source there.
import { sharedAs } from '../values/intrinsics.ts';

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A frame is `at name (place)` or `at place`, and the place may hold brackets of its own. */
const FRAME = /^\s*at (?:async )?(?:.*? \((?=.*\)$))?(.+?)(?:\?[^:]*)?:(\d+):(\d+)\)?$/;
const FILE_URL = /^file:\/\/(?:\/(?=\w:))?/;
const TEST_FILE = /\.(test|spec)\.[cm]?[jt]sx?$/;

/** A test may spy on this, so the first copy of core takes it, before any test runs. The audit's engine loads later. */
const { readFileSync } = sharedAs('files', () => ({
  readFileSync: (globalThis.process as NodeJS.Process | undefined)?.getBuiltinModule?.('fs').readFileSync,
}));

export function currentStack(): string {
  const { stackTraceLimit } = Error;
  // A test may have turned stacks off, or frozen the limit.
  const isRaised = stackTraceLimit > 0 && Reflect.set(Error, 'stackTraceLimit', 100);
  const { stack = '' } = new Error();
  if (isRaised) Error.stackTraceLimit = stackTraceLimit;
  return stack;
}

/** The places of a stack, the innermost first. The frames of built-in functions have none, and are left out. */
export function placesIn(stack: string): Place[] {
  return stack.split('\n').flatMap((frame) => {
    const [, url, line, column] = FRAME.exec(frame) ?? [];
    if (url === undefined) return [];
    const file = FILE_URL.test(url) ? decodeURI(url.replace(FILE_URL, '')) : url;
    return [{ file, line: Number(line), column: Number(column) }];
  });
}

/** The innermost caller that is neither this library nor the runner. The first frame is ours. */
export function callerIn(stack: string): Place | undefined {
  const places = placesIn(stack);
  // A linked copy of this library does not lie under node_modules.
  const ours = places[0]?.file.replace(/[^\\/]+[\\/](dist|src)[\\/](?!.*[\\/](dist|src)[\\/]).*$/, '') ?? '';
  return (
    places.find(
      ({ file }) => !/node_modules|^node:|^native/.test(file) && (!file.startsWith(ours) || TEST_FILE.test(file)),
    ) ?? places.find(({ file }) => TEST_FILE.test(file))
  );
}

/** The caller's file, line and column as text. The file is relative to `folder` if it lies there. */
export function placeIn(stack: string, folder = ''): string | undefined {
  const caller = callerIn(stack);
  if (!caller) return undefined;
  const { file, line, column } = caller;
  const isInFolder = folder !== '' && file.startsWith(folder) && /[\\/]/.test(file.charAt(folder.length));
  return `${isInFolder ? file.slice(folder.length + 1) : file}:${line}:${column}`;
}

/**
 * The source of a file, cut in two at a place, or `undefined` where it cannot be read, as in a browser. The place of a
 * call is that of the function's or method's name.
 */
export function sourceAround(place: Place | undefined): { before: string; after: string } | undefined {
  try {
    if (!place || !readFileSync) return undefined;
    const text = readFileSync(place.file, 'utf8');
    const offset = text.split('\n', place.line - 1).reduce((sum, line) => sum + line.length + 1, place.column - 1);
    return { before: text.slice(0, offset), after: text.slice(offset) };
  } catch {
    return undefined;
  }
}

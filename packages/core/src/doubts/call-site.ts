// Finds the place in the user's test from which we were called.

/** A frame is `at name (place)` or `at place`, and the place may hold brackets of its own. */
const FRAME = /^\s*at (?:async )?(?:.*? \((?=.*\)$))?(.+?)(?:\?[^:]*)?(:\d+:\d+)\)?$/;
const FILE_URL = /^file:\/\/(?:\/(?=\w:))?/;
const TEST_FILE = /\.(test|spec)\.[cm]?[jt]sx?$/;

export function currentStack(): string {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 100;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack;
}

/** The file and line of the innermost caller that is neither this library nor the runner. The first frame is ours. */
export function placeIn(stack: string, folder = ''): string | undefined {
  const frames = stack.split('\n').flatMap((line) => {
    const [, file, position] = FRAME.exec(line) ?? [];
    if (file === undefined) return [];
    return [{ file: FILE_URL.test(file) ? decodeURI(file.replace(FILE_URL, '')) : file, position }];
  });
  // A linked copy of this library does not lie under node_modules.
  const ours = frames[0]?.file.replace(/[^\\/]+[\\/](dist|src)[\\/](?!.*[\\/](dist|src)[\\/]).*$/, '') ?? '';
  const frame =
    frames.find(
      ({ file }) => !/node_modules|^node:|^native/.test(file) && (!file.startsWith(ours) || TEST_FILE.test(file)),
    ) ?? frames.find(({ file }) => TEST_FILE.test(file));
  if (!frame) return undefined;
  const isInFolder = folder !== '' && frame.file.startsWith(folder) && /[\\/]/.test(frame.file.charAt(folder.length));
  return (isInFolder ? frame.file.slice(folder.length + 1) : frame.file) + frame.position!;
}

import { isError } from '../kinds/kind-of.ts';
import { isObject } from '../values/objects.ts';
import { clip, DEFAULT_WIDTH, escapeControls, printPrimitive } from './text.ts';

/** Returns a line that says where an error was made, or no line if its stack has no frame outside Node. */
export function thrownAt(error: unknown): string[] {
  try {
    const stack = isError(error) ? String(error.stack).replace(error.message, '') : '';
    const frame = /^\s+at (?!.*\bnode:)(.*:\d+:\d+\)?)$/m.exec(stack)?.[1];
    // The runners would take a line that starts with "at" for the place of the failure.
    return frame === undefined ? [] : [`Thrown at ${clip(escapeControls(frame), 2 * DEFAULT_WIDTH)}`];
  } catch {
    return [];
  }
}

export function printThrown(error: unknown, width = DEFAULT_WIDTH): string {
  try {
    if (isError(error)) return clip(escapeControls(`${error.name}: ${error.message}`), width * 2);
    return isObject(error) ? clip(escapeControls(JSON.stringify(error)), width) : printPrimitive(error, width);
  } catch {
    return 'an error that cannot be read';
  }
}

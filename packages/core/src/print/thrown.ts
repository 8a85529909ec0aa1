import { isError } from '../kinds/kind-of.ts';
import { isObject } from '../values/objects.ts';
import { clip, DEFAULT_WIDTH, escapeControls, printPrimitive } from './text.ts';

export function printThrown(error: unknown, width = DEFAULT_WIDTH): string {
  try {
    if (isError(error)) return clip(escapeControls(`${error.name}: ${error.message}`), width * 2);
    return isObject(error) ? clip(escapeControls(JSON.stringify(error)), width) : printPrimitive(error, width);
  } catch {
    return 'an error that cannot be read';
  }
}

import { isIndex } from '../values/keys.ts';
import { formatCount } from '../values/text.ts';
import { type CallStep, type PathStep, type ResolvedStep, resolvePath } from '../values/paths.ts';
import { isIdentifier, quote } from './text.ts';
import { print } from './value.ts';

const MAX_PATH_LENGTH = 6000;
const STEPS_AT_EACH_END = 8;

function printStep(step: ResolvedStep): string {
  if (typeof step === 'object') return step.text();
  if (typeof step !== 'string') return `[${print(step)}]`;
  if (isIdentifier(step) && step.length <= 200) return `.${step}`;
  return `[${isIndex(step) && step.length < 16 ? step : quote(step)}]`;
}

/** Prints the steps as JavaScript, such as `.lines[0]`, without the name of the value that they start from. */
export function printPath(steps: readonly PathStep[]): string {
  const parts = resolvePath(steps).map(printStep);
  const whole = parts.join('');
  const skipped = parts.length - 2 * STEPS_AT_EACH_END;
  if (whole.length <= MAX_PATH_LENGTH || skipped <= 0) return whole;
  parts.splice(STEPS_AT_EACH_END, skipped, `/* ${formatCount(skipped)} more steps */`);
  return parts.join('');
}

/** Makes the step to an entry of a Map, or of anything else with a `get` method. */
export function entryStep(key: unknown): CallStep {
  const isPropertyKey = typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
  return {
    get key() {
      return isPropertyKey ? key : print(key, 80);
    },
    text: () => `.get(${print(key, 80)})`,
  };
}

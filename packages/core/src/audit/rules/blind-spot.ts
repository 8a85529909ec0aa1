// The runner's equality passed, although a part that the test wrote out differs: `new Money(1)` and `new Money(999)`
// have the same public fields. differences.ts finds that part.
import type { Assertion } from '../../adapter/reviewer.ts';
import { isArray, stringKeys } from '../../values/intrinsics.ts';
import { callsOf } from '../../values/mocks.ts';
import { isObject, isPlainObject, tagOf } from '../../values/objects.ts';
import { builtInOf } from '../built-ins.ts';
import { type Difference, Differences } from '../differences.ts';
import { printInert } from '../inert.ts';
import { engineIfLoaded } from '../late-engine.ts';
import type { Finding, Rule } from '../rule.ts';

type Search = (differences: Differences, assertion: Assertion) => Difference | undefined;

const inValue: Search = (differences, { received, args }) => differences.between(received, args[0]);

const inElements: Search = (differences, { received, args }) => {
  // Any other iterable could be used up, or run the user's code.
  const isSet = tagOf(received) === 'Set';
  const elements = isSet ? [...Set.prototype.keys.call(received)] : isArray(received) ? received : [];
  return differences.amongAll(elements, args[0]);
};

const inSomeCall: Search = (differences, { received, args }) => {
  const difference = args.some(isObject) ? differences.amongAll(callsOf(received) ?? [], args) : undefined;
  return difference && { ...difference, path: ['calls', ...difference.path] };
};

/** `nth` counts from 1, and is the last call if left out. */
function inCall(differences: Differences, mock: unknown, args: readonly unknown[], nth?: unknown): ReturnType<Search> {
  const calls = callsOf(mock) ?? [];
  const index = Number(nth ?? calls.length) - 1;
  const difference = differences.between(calls[index] ?? args, args);
  return difference && { ...difference, path: ['calls', index, ...difference.path] };
}

const inLastCall: Search = (differences, { received, args }) => inCall(differences, received, args);
const inNthCall: Search = (differences, { received, args: [nth, ...args] }) => inCall(differences, received, args, nth);

const SEARCHES: Readonly<Record<string, Search>> = {
  toEqual: inValue,
  toStrictEqual: inValue,
  toMatchObject: inValue,
  toContainEqual: inElements,
  toHaveBeenCalledWith: inSomeCall,
  toHaveBeenCalledExactlyOnceWith: inSomeCall,
  toHaveBeenLastCalledWith: inLastCall,
  toHaveBeenNthCalledWith: inNthCall,
  toBeCalledWith: inSomeCall,
  lastCalledWith: inLastCall,
  nthCalledWith: inNthCall,
};

function printPart(part: unknown): string {
  if (isPlainObject(part) && stringKeys(part).length === 0) return '{}';
  return (isObject(part) && builtInOf(part)?.print(part)) || printInert(part);
}

function causeOf(name: string, { value, pattern, isPrivate }: Difference): Pick<Finding, 'slip' | 'remedy'> {
  const byItself = 'check this part in an assertion of its own';
  if (isPrivate) return { slip: `${name} does not see private state`, remedy: byItself };
  if (!isObject(pattern)) return { slip: `${name} does not look into a Map here`, remedy: byItself };
  if (isPlainObject(pattern)) return { slip: `in ${name}, {} matches any value`, remedy: `${byItself}, with toEqual` };
  const slip = `${name} takes the expected ${builtInOf(pattern) ? tagOf(pattern) : 'value'} for an object, and sees only its fields`;
  if (tagOf(pattern) === 'RegExp' && typeof value === 'string')
    return { slip, remedy: 'wrap the RegExp in expect.stringMatching(…)' };
  return { slip, remedy: `${byItself}, by ${builtInOf(pattern)?.contents ?? 'toEqual'}` };
}

export const BLIND_SPOT: Rule = {
  forms: Object.keys(SEARCHES),
  examine(assertion) {
    engineIfLoaded()?.forgetInspections();
    const difference = SEARCHES[assertion.name]!(new Differences(assertion.tools), assertion);
    if (!difference) return undefined;
    return {
      path: difference.path,
      facts: [`Expected: ${printPart(difference.pattern)}`, `Received: ${printPart(difference.value)}`],
      ...causeOf(assertion.name, difference),
      ifMeant: difference.isPrivate
        ? 'put expect.any(…) in place of the instance'
        : 'expect what is there, or leave it out',
    };
  },
};

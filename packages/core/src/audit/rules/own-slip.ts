// `expect(() => schema.prase(1)).toThrow()` passes on the test's own typo, and the code under test never runs.
import { callerIn, currentStack, placesIn, sourceAround } from '../../doubts/call-site.ts';
import { dataOf } from '../../values/keys.ts';
import { isObject } from '../../values/objects.ts';
import { printInert } from '../inert.ts';
import type { Rule } from '../rule.ts';

const OF_THE_ENGINE = / is not a function$| is not defined$|^Cannot read properties of /;
const CLASSES = /^(?:Type|Reference)Error(?=: )/;

export const OWN_SLIP: Rule = {
  forms: ['toThrow', 'toThrowError'],
  needsCall: ({ args }) => args.length === 0,
  examine({ name, args }, { thrown, caller }) {
    const message = args.length === 0 && isObject(thrown) ? dataOf(thrown, 'message') : undefined;
    if (typeof message !== 'string' || !OF_THE_ENGINE.test(message)) return undefined;
    const { stack = '' } = thrown as Error;
    const [className] = CLASSES.exec(stack) ?? [];
    // A built-in function, as in `list.map(undefined)`, has a frame without a place.
    const [thrower, itsCaller] = stack
      .split(/^(?=\s+at )/m, 3)
      .slice(1)
      .map((frame) => placesIn(frame)[0]);
    if (!className || !thrower || itsCaller?.file !== placesIn(caller!.stack!)[0]!.file) return undefined;
    // In `expect(parse).toThrow()` the function that threw is the code under test.
    const check = callerIn(currentStack());
    if (thrower.file !== check?.file) return undefined;
    // The author knows that the member is missing, and may be testing just that.
    if (/@ts-(?:expect-error|ignore).*\n.*$/.test(sourceAround(thrower)?.before.slice(-400) ?? '')) return undefined;
    return {
      facts: [`Caught: ${className} ${printInert(message)}, from line ${thrower.line} of the test`],
      slip: `${name}() accepts any error, also one of the test's own making`,
      remedy: `mend that line, and give ${name} the class or the message that you expect`,
      ifMeant: `write ${name}(${className})`,
    };
  },
};

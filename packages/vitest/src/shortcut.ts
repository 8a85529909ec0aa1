// Vitest builds a large context for each call of a custom matcher, which takes longer than a small match does.
import {
  define,
  isFatal,
  judge,
  JUDGED,
  type Judgement,
  NATIVE_TABLE,
  type NativeName,
  pointAtCaller,
} from '@matchwise/core/adapter';

interface Assertion {
  /** What `chai.util.flag` reads. That function would also create it, even on the prototype. */
  readonly __flags?: Readonly<Record<string, unknown>>;
}

type Method = (this: Assertion, ...args: unknown[]) => unknown;

/** Vitest does more around these, so they stay with it. */
function isPlain({ __flags: flags }: Assertion): boolean {
  return flags !== undefined && 'object' in flags && !flags.soft && !flags.poll && !flags.promise;
}

function shortcutFor(name: NativeName, throughVitest: Method): Method {
  return function shortcut(...args) {
    const { object: received, negate } = this.__flags!;
    let judgement: Judgement | undefined;
    try {
      judgement = judge(name, NATIVE_TABLE[name], received, args, Boolean(negate));
      return judgement.outcome.pass ? this : throughVitest.call(this, JUDGED, judgement);
    } catch (error) {
      throw judgement || isFatal(error) ? pointAtCaller(error as Error, shortcut) : error;
    }
  };
}

/**
 * Lets the native forms that `expect.extend` has put on Chai's prototype pass without Vitest. A failure still goes
 * through it, with the judgement for an argument, so that nothing is matched twice.
 */
export function addShortcuts(prototype: object): void {
  for (const name of Object.keys(NATIVE_TABLE) as NativeName[]) {
    const throughVitest = (prototype as Record<string, Method | undefined>)[name];
    if (!throughVitest) continue;
    const shortcut = shortcutFor(name, throughVitest);
    // A getter, as a function that made the choice would stand in the stack traces that `expect.soft` records.
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Assertion) {
        return isPlain(this) ? shortcut : throughVitest;
      },
      set(this: object, value: unknown) {
        define(this, name, value);
      },
    });
  }
}

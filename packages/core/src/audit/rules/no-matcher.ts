// `expect(a === b);` and `expect(a).toBeTruthy;` check nothing. No matcher runs, so this rule watches `expect` itself.
import { callerIn, placeIn, sourceAround } from '../../doubts/call-site.ts';
import { type Policy, policy } from '../../protocol/shared-state.ts';
import { type Bag, isObject } from '../../values/objects.ts';
import { engine } from '../late-engine.ts';
import type { Finding } from '../rule.ts';

const NativeError = Error;

const MODIFIERS: readonly PropertyKey[] = ['not', 'resolves', 'rejects'];
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|(?!\1)[^\\])*\1/g;
const MAX_LENGTH = 5000;

/** Gives the names that follow the first call in `source`, as in `.not.toBe`, unless a call or an index follows them. */
function uncalledNamesIn(source: string): string | undefined {
  const code = source.slice(0, MAX_LENGTH).replace(COMMENT_OR_STRING, ' ');
  let depth = 0;
  for (const { 0: bracket, index } of code.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth > 0) continue;
    const [, names, more] = /^((?:\s*\.\s*\w+)*)\s*([([<?!])?/.exec(code.slice(index + 1))!;
    return more ? undefined : names!.replace(/\s/g, '');
  }
  return undefined;
}

/**
 * The source must confirm that no matcher follows. In `expect(a).toBe(parse(b))` one does, though it is never called if
 * `parse` throws. An expectation that is stored may get its matcher at any time.
 */
function findingAt(stack: string): Finding | undefined {
  const { before = '', after = '' } = sourceAround(callerIn(stack)) ?? {};
  // A compiler may map the call to the end of the function's name.
  const [, stores, start] = /([=:]\s*)?([\w.]*)$/.exec(before.slice(-80))!;
  if (stores || !/\bexpect(?:\.soft)?$/.test(start! + /^\w*/.exec(after)![0])) return undefined;
  const names = uncalledNamesIn(after);
  if (names === undefined) return undefined;
  const [matcher] = /\.to[A-Z]\w*$/.exec(names) ?? [];
  return {
    facts: [`Written: expect(…)${names}`],
    slip: matcher ? `${matcher} is never called` : 'no matcher follows, so nothing is checked',
    remedy: matcher ? `call it, as in ${matcher}()` : 'add a matcher, such as .toBe(true) or .toEqual(expected)',
    ifMeant: 'write the value without expect',
  };
}

/** Gives an expectation that works as this one does, and calls `onUse` once it may have checked something. */
function watched<Expectation extends object>(expectation: Expectation, onUse: () => void): Expectation {
  return new Proxy(expectation, {
    get(target, key) {
      const member = (target as Bag)[key];
      if (MODIFIERS.includes(key) && isObject(member)) return watched(member, onUse);
      // The engine looks `apply` up at each call, and finds no trap. A wrapper would add a frame to the stack, from
      // which the runners take the place of a failure and of an inline snapshot.
      if (typeof member === 'function' && typeof key === 'string' && /^to[A-Z]/.test(key))
        return new Proxy(member, {
          get apply() {
            return void onUse();
          },
        });
      // Chai's properties, such as `.to.be.true`, check without a call. `await` reads a `then` that is not there.
      if (member !== undefined) onUse();
      return member;
    },
  });
}

interface Unused {
  /** The test that called `expect`, as far as the runner can tell. */
  readonly owner: unknown;
  readonly origin: Error;
  readonly setting: Policy['doubtfulPasses'];
}

/** Keeps the results of `expect(…)` on which no matcher has been called yet. */
export class Expectations {
  private readonly unused = new Set<Unused>();

  watch<Expectation extends object>(expectation: Expectation, owner: unknown): Expectation {
    if (policy.doubtfulPasses === 'allow') return expectation;
    const entry = { owner, origin: new NativeError(), setting: policy.doubtfulPasses };
    this.unused.add(entry);
    return watched(expectation, () => this.unused.delete(entry));
  }

  /** Reports those whose owner has ended. Under `doubtfulPasses: 'fail'` it throws. */
  settle(hasEnded: (owner: unknown) => boolean): void {
    const failures = new Map<string, string>();
    for (const entry of this.unused) {
      if (!hasEnded(entry.owner)) continue;
      this.unused.delete(entry);
      const stack = String(entry.origin.stack);
      const finding = findingAt(stack);
      const failure = finding && engine().report(finding, entry.setting, stack);
      if (failure) failures.set(placeIn(stack)!, failure);
    }
    if (failures.size === 0) return;
    const error = new NativeError([...failures].map(([place, text]) => `${place}\n${text}`).join('\n\n'));
    // The runner takes its code frame from the stack, which must lead to the test and not to this hook.
    error.stack = [`Error: ${error.message}`, ...failures.keys()].join('\n    at ');
    throw error;
  }
}

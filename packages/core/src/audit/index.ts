// The audit finds checks that have passed and prove nothing. Each rule is one file of rules/, and knows no runner.
import { type Assertion, negationsCheckedBy, type Review, type Reviewer } from '../adapter/reviewer.ts';
import { currentStack } from '../doubts/call-site.ts';
import { policy } from '../protocol/shared-state.ts';
import { engine, tryEngine } from './late-engine.ts';
import type { Call, Rule } from './rule.ts';
import { ASYNC_FUNCTION } from './rules/async-function.ts';
import { BLIND_SPOT } from './rules/blind-spot.ts';
import { IGNORED_ARGUMENTS, IGNORED_MESSAGE } from './rules/ignored-argument.ts';
import { MATCHER_BY_IDENTITY } from './rules/matcher-by-identity.ts';
import { MISSING_VALUE } from './rules/missing-value.ts';
import { OWN_SLIP } from './rules/own-slip.ts';
import { SELF_COMPARISON } from './rules/self-comparison.ts';

export { type Engine, loadEngineBy, tryEngine } from './late-engine.ts';
export { Expectations } from './rules/no-matcher.ts';
export { sayUnserved } from './unserved.ts';

const RULES: readonly Rule[] = [
  SELF_COMPARISON,
  BLIND_SPOT,
  ASYNC_FUNCTION,
  OWN_SLIP,
  IGNORED_MESSAGE,
  IGNORED_ARGUMENTS,
  MISSING_VALUE,
  MATCHER_BY_IDENTITY,
];

const RULES_BY_FORM = new Map<string, Rule[]>();
for (const rule of RULES)
  for (const form of rule.forms) RULES_BY_FORM.set(form, [...(RULES_BY_FORM.get(form) ?? []), rule]);

/** Gives a function that behaves and prints as this one, and notes in `call` what came of calling it. */
function watched(received: () => unknown, call: Call): () => unknown {
  return new Proxy(received, {
    apply(target, self) {
      try {
        return (call.returned = Reflect.apply(target, self, []));
      } catch (error) {
        Object.assign(call, { thrown: error, caller: new Error() });
        throw error;
      }
    },
  });
}

function begin(assertion: Assertion): Review | undefined {
  const { name, isNot, received, tools } = assertion;
  const rules = RULES_BY_FORM.get(isNot ? `not.${name}` : name);
  if (!rules || policy.doubtfulPasses === 'allow') return undefined;
  const call: Call = {};
  const isWatched = typeof received === 'function' && rules.some((rule) => rule.needsCall?.(assertion));
  return {
    standIn: isWatched ? watched(received as () => unknown, call) : undefined,
    afterPass() {
      try {
        for (const rule of rules) {
          const finding = rule.examine(assertion, call);
          if (finding) return engine().report(finding, policy.doubtfulPasses, currentStack(), tools);
        }
      } catch {
        // A value that cannot be read is no finding, and the runner's verdict stands.
      }
      return undefined;
    },
  };
}

const names = [...new Set(Array.from(RULES_BY_FORM.keys(), (form) => form.replace('not.', '')))];

export const REVIEWERS: readonly Reviewer[] = [
  negationsCheckedBy((...assertion) => tryEngine()?.checkNegation(...assertion)),
  { id: 'audit', names, begin },
];

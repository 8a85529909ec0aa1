import { type Outcome, PASS } from '../model/outcome.ts';
import { isAsymmetric } from '../model/protocol.ts';
import { EQUAL, isIgnored, type Rules } from '../model/rules.ts';
import { is } from '../values/intrinsics.ts';
import { type Bag, isObject, isObjectOrFunction, isPlainObject, kindOf } from '../values/kinds.ts';
import { isWithin } from '../values/order.ts';
import { FAMILIES } from './families.ts';
import { compareListedKeys } from './listed-keys.ts';
import type { Walk } from './walk.ts';

/** Matches a value against a pattern: plain parts by equality, matchers by running them. Only misuse and limits throw. */
export function compare(this: Walk, value: unknown, pattern: unknown, rules: Rules): Outcome {
  const { trail } = this;
  const { depth } = trail;
  try {
    if (rules.ignore !== undefined && isIgnored(rules)) return PASS;
    if (isAsymmetric(pattern)) return this.apply(pattern, value);
    const verdict = this.hasTesters ? this.askTesters(value, pattern) : undefined;
    if (verdict !== undefined) return verdict ? PASS : this.differ(value, pattern);
    if (is(value, pattern)) return PASS;
    if (!isObject(pattern)) return isTolerated(value, pattern, rules) ? PASS : this.differ(value, pattern);

    const kind = kindOf(pattern);
    const isPartial = rules.partial === true && kind === 'record' && isPlainObject(pattern);
    if (isPartial ? !isObjectOrFunction(value) : !isObject(value) || kindOf(value) !== kind)
      return this.differ(value, pattern);
    if (rules.partial && !isPartial && kind !== 'array') rules = EQUAL;

    const isSameCycle = trail.closesCycle(value as Bag, pattern, rules);
    if (isSameCycle !== undefined) return isSameCycle ? PASS : cyclesDiffer(this, value, pattern);
    let outcome = trail.recall(value as Bag, pattern, rules, this.mode);
    if (outcome) return outcome;
    trail.enter(value as Bag, pattern, rules);
    outcome = (isPartial ? compareListedKeys : FAMILIES[kind])(this, value as Bag, pattern, rules);
    trail.leave(this.mode, outcome);
    return outcome;
  } catch (error) {
    const outcome = this.threw(error, pattern);
    trail.depth = depth;
    return outcome;
  }
}

function isTolerated(value: unknown, pattern: unknown, { tolerance }: Rules): boolean {
  return (
    tolerance !== undefined &&
    typeof value === 'number' &&
    typeof pattern === 'number' &&
    isWithin(value, pattern, tolerance)
  );
}

function cyclesDiffer(walk: Walk, received: unknown, expected: unknown): Outcome {
  return walk.fail({ received, expected, note: 'its circular reference leads to another place' });
}

import { uncalledFactory } from '../outcomes/errors.ts';
import { type Outcome, PASS } from '../outcomes/outcome.ts';
import { factoryName, isAsymmetric } from '../protocol/matcher.ts';
import { EQUAL, isIgnored, type Rules } from '../protocol/rules.ts';
import { is, isArray } from '../values/intrinsics.ts';
import { type Bag, isObject, isObjectLiteral, isObjectOrFunction, isPlainObject, kindOf } from '../values/objects.ts';
import { isTolerated } from '../values/order.ts';
import { compareArrays } from './arrays.ts';
import { type Comparison, FAMILIES } from './families.ts';
import { compareListedKeys } from './listed-keys.ts';
import { compareOwnKeys } from './records.ts';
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
    if (!isObject(pattern)) return compareUnlike(this, value, pattern, rules);
    const comparison = comparisonFor(value, pattern, rules);
    if (!comparison) return this.differ(value, pattern);
    if (rules.partial && comparison !== compareListedKeys && comparison !== compareArrays) rules = EQUAL;

    const isSameCycle = trail.closesCycle(value as Bag, pattern, rules);
    if (isSameCycle !== undefined) return isSameCycle ? PASS : cyclesDiffer(this, value, pattern);
    let outcome = trail.recall(value as Bag, pattern, rules, this.mode);
    if (outcome) return outcome;
    trail.enter(value as Bag, pattern, rules);
    outcome = comparison(this, value as Bag, pattern, rules);
    trail.leave(this.mode, outcome);
    return outcome;
  } catch (error) {
    const outcome = this.threw(error, pattern);
    trail.depth = depth;
    return outcome;
  }
}

/** How to go into the two, or nothing if they are of different kinds. The most common ones come first. */
function comparisonFor(value: unknown, pattern: Bag, rules: Rules): Comparison | undefined {
  if (isArray(pattern)) return isArray(value) ? compareArrays : undefined;
  const isLiteral = isObjectLiteral(pattern);
  const kind = isLiteral ? 'record' : kindOf(pattern);
  if (rules.partial && (isLiteral || (kind === 'record' && isPlainObject(pattern))))
    return isObjectOrFunction(value) ? compareListedKeys : undefined;
  if (!isObject(value)) return undefined;
  if (isLiteral && isObjectLiteral(value)) return compareOwnKeys;
  return kindOf(value) === kind ? FAMILIES[kind] : undefined;
}

/** For a primitive or a function that is not the value. */
function compareUnlike(walk: Walk, value: unknown, pattern: unknown, { tolerance }: Rules): Outcome {
  // The check of a new pattern does not look under symbol keys or into instances.
  const factory = factoryName(pattern);
  if (factory !== undefined) throw uncalledFactory(factory, factory);
  return isTolerated(value, pattern, tolerance) ? PASS : walk.differ(value, pattern);
}

function cyclesDiffer(walk: Walk, received: unknown, expected: unknown): Outcome {
  return walk.fail({ received, expected, note: 'its circular reference leads to another place' });
}

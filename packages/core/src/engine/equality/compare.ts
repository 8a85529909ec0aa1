import type { Forgiver } from '../../doubts/forgiver.ts';
import { compareInstances } from '../../kinds/instance.ts';
import { isPlainRecord, kindOf } from '../../kinds/kind-of.ts';
import { isTolerated } from '../../kinds/tolerance.ts';
import { isNestedShape } from '../../print/patterns.ts';
import { uncalledFactory } from '../../protocol/errors.ts';
import { factoryName, isMatcher, specOf } from '../../protocol/matcher.ts';
import { MISS, MISS_WITHOUT_DETAIL, type Outcome, PASS } from '../../protocol/outcome.ts';
import { EQUAL, isIgnored, type Rules } from '../../protocol/rules.ts';
import { isShownWhole, notOfItsClass } from '../../report/explain-wholes.ts';
import { isStrictlySameClass } from '../../values/classes.ts';
import { is, isArray } from '../../values/intrinsics.ts';
import { type Bag, isObject, isObjectOrFunction, isPlainObject, isThenable } from '../../values/objects.ts';
import { explainForeign, hasReasons } from '../runners/foreign.ts';
import type { Runner } from '../runners/runner.ts';
import { type WalkForMatchers, applyMatcher } from '../walking/apply-matcher.ts';
import { compareArrays } from './arrays.ts';
import { notAwaited } from './blind-spots.ts';
import { compareListedKeys } from './listed-keys.ts';
import { compareRecords } from './records.ts';

/** What `compare` needs of the `Walk` in walk.ts, whose method it is. */
interface WalkForCompare extends WalkForMatchers {
  readonly runner: Runner;
  readonly literalsOnly: boolean;
  readonly doubts: Forgiver | undefined;
}

/**
 * Matches a value against a pattern. These are the rules of equality, and the first that applies decides:
 *
 * 1. A part that an `ignore` path names is equal to anything.
 * 2. A matcher, ours or another library's, gives its own verdict.
 * 3. So does the first custom equality tester that has one.
 * 4. A value equals itself, by `Object.is`.
 * 5. A primitive or a function equals nothing else. The exceptions are a number within a tolerance, and a function
 *    that a getter returned, which equals any other such function.
 * 6. Under `strict`, two objects must be of one class.
 * 7. Under `fields`, a plain object asks only for the keys that it lists, of any object or function.
 * 8. Two objects of one kind are compared as the file of that kind in kinds/ says.
 * 9. Two objects of different kinds differ, unless both kinds have `isRecord`. Those are compared by their fields.
 *
 * A throw from the user's code becomes an error outcome, which no negation turns into a pass. Only misuse and limit
 * errors are rethrown.
 */
export function compare(this: WalkForCompare, value: unknown, pattern: unknown, rules: Rules): Outcome {
  try {
    let outcome: Outcome | undefined;
    // Rule 1.
    if (rules.ignore !== undefined && isIgnored(rules)) return PASS;
    // Rule 2.
    if (isMatcher(pattern)) {
      if (this.literalsOnly) return value === pattern ? PASS : MISS;
      const spec = specOf(pattern);
      outcome = spec ? applyMatcher(this, pattern, spec, value) : applyForeignMatcher(this, pattern, value);
    }
    // Rule 3.
    else if (this.hasTesters && (outcome = applyTesters(this, value, pattern, rules))) return outcome;
    // Rule 4.
    else if (is(value, pattern)) return PASS;
    // Rule 5.
    else if (!isObject(pattern)) outcome = compareWithPrimitive(this, value, pattern, rules);
    else if (!isObjectOrFunction(value)) outcome = this.differ(value, pattern);
    // Rule 6.
    else if (rules.strict && !isStrictlySameClass(value, pattern)) outcome = notOfItsClass(this, value, pattern);
    // Rule 7.
    else if (rules.partial && isShape(pattern)) outcome = this.trail.descend(compareListedKeys, value, pattern, rules);
    // Rule 8 has a shortcut for the two commonest kinds. An array passes `partial` on to its elements.
    else if (isArray(pattern) && isArray(value)) outcome = this.trail.descend(compareArrays, value, pattern, rules);
    else if (isObject(value) && isPlainRecord(pattern) && isPlainRecord(value))
      outcome = this.trail.descend(compareRecords, value, pattern, rules);
    // Rules 8 and 9. Inside any other kind, such as a Map, plain objects are no longer partial.
    else outcome = compareByKind(this, value, pattern, rules.partial ? EQUAL : rules);

    // Under a negation, a mismatch that a slip explains may count as a match: see doubts/forgiver.ts.
    return outcome.pass || !this.frame.isUnderNegation || !this.doubts
      ? outcome
      : this.doubts.afterMismatch(value, pattern, rules, outcome);
  } catch (error) {
    return this.threw(error, pattern);
  }
}

function applyForeignMatcher(walk: WalkForCompare, matcher: object, value: unknown): Outcome {
  if (walk.runner.askMatcher(matcher, value)) return PASS;
  return walk.explaining ? explainForeign(walk, matcher, value) : hasReasons(matcher) ? MISS : MISS_WITHOUT_DETAIL;
}

/**
 * Returns the outcome of the first custom tester that has a verdict, or `undefined`. A tester may unwrap a value and
 * hand it to `this.equals`. The extra tester `asPartial` keeps a shape partial there, as `toMatchObject` does.
 */
function applyTesters(walk: WalkForCompare, value: unknown, pattern: unknown, rules: Rules): Outcome | undefined {
  let error: Outcome | undefined;
  const asPartial = (part: unknown, shape: unknown): boolean | undefined => {
    if (!isNestedShape(shape) || isMatcher(part) || (part === value && shape === pattern)) return undefined;
    const outcome = walk.probe(part, shape, rules);
    if (outcome.errored) error = outcome;
    return outcome.pass;
  };
  const staysPartial = rules.partial === true && isNestedShape(pattern);
  const verdict = walk.runner.askTesters(value, pattern, staysPartial ? asPartial : undefined);
  return verdict === undefined ? undefined : verdict ? PASS : (error ?? walk.differ(value, pattern));
}

function compareWithPrimitive(walk: WalkForCompare, value: unknown, pattern: unknown, rules: Rules): Outcome {
  if (rules.isDerived && typeof pattern === 'function' && typeof value === 'function') return PASS;
  // `checkPattern` does not look for an uncalled factory under symbol keys or inside instances.
  const factory = factoryName(pattern);
  if (factory !== undefined) throw uncalledFactory(factory, factory);
  return isTolerated(value, pattern, rules) ? PASS : walk.differ(value, pattern);
}

/** Whether the pattern is a plain object of any realm, and not one that acts as a Map, an iterable or the like. */
function isShape(pattern: Bag): boolean {
  return !isArray(pattern) && (isPlainRecord(pattern) || (isPlainObject(pattern) && kindOf(pattern).isRecord));
}

function compareByKind(walk: WalkForCompare, value: Bag, pattern: Bag, rules: Rules): Outcome {
  if (!isObject(value)) return walk.differ(value, pattern);
  const [kind, kindOfValue] = [kindOf(pattern), kindOf(value)];
  let outcome: Outcome;
  if (kind === kindOfValue) {
    if (kind.isWhole) return kind.compare(walk, value, pattern, rules);
    outcome = walk.trail.descend(kind.compare, value, pattern, rules);
  } else if (kind.isRecord && kindOfValue.isRecord) {
    outcome = walk.trail.descend(compareInstances, value, pattern, rules);
  } else {
    outcome = walk.differ(value, pattern);
  }
  if (outcome.pass || outcome.errored) return outcome;
  if ((isArray(pattern) || isShape(pattern)) && isThenable(value) && !isThenable(pattern))
    return notAwaited(walk, pattern);
  // The report shows a decimal or an id by its text, in place of the fields that differ.
  return walk.explaining && !kind.isWhole && isShownWhole(value, pattern) ? walk.differ(value, pattern) : outcome;
}

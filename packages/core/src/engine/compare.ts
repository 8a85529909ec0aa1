import { ARRAY } from '../kinds/array.ts';
import { compareInstances } from '../kinds/instance.ts';
import { isPlainRecord, kindOf } from '../kinds/kind-of.ts';
import { isTolerated } from '../kinds/tolerance.ts';
import { MAX_DEPTH, tooDeep, uncalledFactory } from '../protocol/errors.ts';
import { factoryName, isMatcher } from '../protocol/matcher.ts';
import { type Fault, ofPair, type Outcome, PASS } from '../protocol/outcome.ts';
import { EQUAL, isIgnored, type Rules } from '../protocol/rules.ts';
import { isOneLeaf, notOfItsClass } from '../report/explain-wholes.ts';
import { isStrictlySameClass } from '../values/classes.ts';
import { is, isArray } from '../values/intrinsics.ts';
import { type Bag, isObject, isObjectOrFunction, isPlainObject, isThenable } from '../values/objects.ts';
import { ANY_KEYS } from '../values/paths.ts';
import { compareArrays } from './arrays.ts';
import { notAwaited } from './blind-spots.ts';
import { Graph } from './graph.ts';
import { compareListedKeys } from './listed-keys.ts';
import { compareRecords } from './records.ts';
import type { Comparison, Walk } from './walk.ts';

/** Deeper than this, objects are compared as a graph, which needs no deep stack. */
const MAX_TREE_DEPTH = 48;

/** Matches a value against a pattern: plain parts by equality, matchers by running them. Only misuse and limits throw. */
export function compare(this: Walk, value: unknown, pattern: unknown, rules: Rules): Outcome {
  const { trail } = this;
  const { depth, level } = trail;
  try {
    if (rules.ignore !== undefined && isIgnored(rules)) return PASS;
    if (isMatcher(pattern)) return this.apply(pattern, value);
    const verdict = this.hasTesters ? this.askTesters(value, pattern) : undefined;
    if (verdict !== undefined) return verdict ? PASS : this.differ(value, pattern);
    if (is(value, pattern)) return PASS;
    if (!isObject(pattern)) return compareUnlike(this, value, pattern, rules);
    if (!isObjectOrFunction(value)) return this.differ(value, pattern);
    if (rules.strict && !isStrictlySameClass(value, pattern)) return notOfItsClass(this, value, pattern);
    // The most common cases come first, and ask for no kind.
    if (isArray(pattern)) {
      if (isArray(value)) return compareInside(this, compareArrays, value, pattern, rules);
    } else if (isPlainRecord(pattern)) {
      if (rules.partial) return compareInside(this, compareListedKeys, value, pattern, rules);
      if (isObject(value) && isPlainRecord(value)) return compareInside(this, compareRecords, value, pattern, rules);
    }
    return compareByKind(this, value, pattern, rules);
  } catch (error) {
    const outcome = this.threw(error, pattern);
    // A pair that was taken as equal may be among those that the throw has left.
    if (this.graph && trail.depth > depth) trail.forgetPasses();
    trail.depth = depth;
    trail.level = level;
    return outcome;
  }
}

/** For a primitive or a function that is not the value. */
function compareUnlike(walk: Walk, value: unknown, pattern: unknown, rules: Rules): Outcome {
  // The check of a new pattern does not look under symbol keys or into instances.
  const factory = factoryName(pattern);
  if (factory !== undefined) throw uncalledFactory(factory, factory);
  return isTolerated(value, pattern, rules) ? PASS : walk.differ(value, pattern);
}

function compareByKind(walk: Walk, value: Bag, pattern: Bag, rules: Rules): Outcome {
  const kind = kindOf(pattern);
  const isPlain = kind.isRecord === true && isPlainObject(pattern);
  if (rules.partial && isPlain) return compareInside(walk, compareListedKeys, value, pattern, rules);
  if (!isObject(value)) return walk.differ(value, pattern);
  const kindOfValue = kindOf(value);
  const whole = rules.partial ? EQUAL : rules;
  let outcome: Outcome;
  if (kindOfValue !== kind) {
    const bothHaveFields = kind.isRecord && kindOfValue.isRecord;
    outcome = bothHaveFields
      ? compareInside(walk, compareInstances, value, pattern, whole)
      : walk.differ(value, pattern);
  } else {
    outcome = kind.isWhole
      ? kind.compare(walk, value, pattern, whole)
      : compareInside(walk, kind.compare, value, pattern, whole);
  }
  if (outcome.pass || outcome.errored) return outcome;
  if ((isPlain || kind === ARRAY) && isThenable(value) && !isThenable(pattern)) return notAwaited(walk, pattern);
  return walk.explaining && !kind.isWhole && isOneLeaf(value, pattern) ? walk.differ(value, pattern) : outcome;
}

function compareInside(walk: Walk, comparison: Comparison, value: Bag, pattern: Bag, rules: Rules): Outcome {
  const { trail, mode } = walk;
  const running = trail.indexOf(value, pattern, rules, walk.graph?.outerDepth ?? trail.depth);
  if (running !== -1 || trail.depth - trail.base >= MAX_TREE_DEPTH) walk.graph ??= new Graph(walk);
  if (running !== -1) {
    trail.assume(running);
    return PASS;
  }
  if (walk.graph && !staysOnTrail(walk, rules)) return walk.graph.compare(comparison, value, pattern, rules);

  let outcome = trail.recall(value, pattern, rules, mode);
  if (outcome) return outcome;
  if (trail.level > MAX_DEPTH) throw tooDeep();
  trail.enter(value, pattern, rules);
  outcome = comparison(walk, value, pattern, rules);
  if (!outcome.pass && walk.explaining) outcome = ofPair(outcome as Fault, { value, pattern, rules });
  if (trail.leave(outcome)) trail.remember({ value, pattern, rules, mode }, outcome);
  return outcome;
}

/** What a path ignores in an object must stay ignored where a part of that object points back to it. */
function staysOnTrail({ graph, trail }: Walk, { ignore, unordered }: Rules): boolean {
  if ((ignore ?? unordered) === undefined || graph!.isSearching || trail.depth - trail.base >= MAX_TREE_DEPTH / 4)
    return false;
  return [...(ignore ?? []), ...(unordered ?? [])].some(([first]) => first !== ANY_KEYS);
}

// The literals of a pattern are the primitives that every matching value must hold, each under its selector. For
// example, `fields({ role: 'admin', name: aString(), at: new Date(5) })` has 'admin' under "role", and 5 under
// "at, time". A kind names the keys and projections of its values, and a matcher has `implies`.
import { isPlainRecord, kindOf } from '../kinds/kind-of.ts';
import type { Kind } from '../kinds/kind.ts';
import { isPart } from '../protocol/hints.ts';
import { containedSample, isAsymmetric, isMatcher, specOf } from '../protocol/matcher.ts';
import { NOTHING, type Step, UNKNOWN } from '../protocol/projection.ts';
import { EQUAL, isIgnored, isLenient, type Rules, rulesAt } from '../protocol/rules.ts';
import { stringKeys } from '../values/intrinsics.ts';
import { isOwnEnumerable } from '../values/keys.ts';
import { type Bag, isObject } from '../values/objects.ts';
import { cellOf } from './cells.ts';
import { digestsFor } from './digest.ts';
import { project, type Selector } from './selector.ts';

/** No more of a pattern is read than this, so that a huge or cyclic one costs little. */
export const MAX_LEVELS = 24;
export const MAX_PARTS = 2000;

export interface Literal {
  readonly selector: Selector;
  /** A primitive other than `undefined`, or a function. */
  readonly value: unknown;
}

interface Scope {
  /** Only the literals on the way to this selector are wanted. */
  readonly toward?: Selector;
  /** Objects that lie this deep are not entered, unless they are single values, as a Date or a decimal is. */
  readonly maxSteps?: number;
  /** The getters and methods of instances may run. Their literals come after all others. */
  readonly withAccessors?: boolean;
  /** Of those getters and methods, the one that this selector names is read first. */
  readonly firstAccessor?: Selector;
}

/** A part of the pattern that is still to be read. */
interface Task {
  readonly part: unknown;
  readonly rules: Rules;
  readonly selector: Selector;
  /** The selector's last step, if that has yet to be taken from `part`. No getter runs before its turn. */
  readonly step?: Step;
  /** The part stands in an `expect.objectContaining`, where the runner compares by its own rules. */
  readonly isSample?: boolean;
}

/** Yields the literals of a pattern, shallow ones first. It reads no more of the pattern than the caller asks for. */
export function* literalsOf(pattern: unknown, rules: Rules, root: Selector, scope: Scope = {}): Generator<Literal> {
  const tasks: Task[] = [{ part: pattern, rules, selector: root }];
  const accessors: Task[] = [];
  try {
    for (let done = 0; done < MAX_PARTS; done++) {
      if (done === tasks.length && accessors.length > 0) tasks.push(accessors.shift()!);
      if (done === tasks.length) return;
      const task = tasks[done]!;
      const { selector } = task;
      const part = isIgnored(task.rules) ? undefined : partOf(task);
      if (part === undefined || part === UNKNOWN || part === NOTHING) continue;
      const cell = isMatcher(part) || isComputed(task) ? undefined : cellOf(part, task.rules);
      if (cell) {
        yield { selector: selector.child(cell.projection), value: cell.index };
      } else if (!isObject(part)) {
        // A function may say nothing, or be a class that was meant as a test. So may a schema.
        if (typeof part !== 'function' || !(task.rules.isDerived || selector.forgivesSlips))
          yield { selector, value: part };
      } else if (selector.forgivesSlips && '~standard' in part) {
        continue;
      } else if (selector.steps.length < MAX_LEVELS && tasks.length < MAX_PARTS) {
        for (const inner of isMatcher(part) ? tasksInMatcher(part, task, scope) : tasksInObject(part, task, scope)) {
          if (typeof inner.step !== 'object' || !inner.step.isAccessor) tasks.push(inner);
          else if (inner.selector === scope.firstAccessor) accessors.unshift(inner);
          else accessors.push(inner);
        }
      }
    }
  } catch {
    // The literals found so far still hold, and matching reports the throw.
  }
}

function partOf({ part, step }: Task): unknown {
  if (step === undefined) return part;
  return typeof step === 'object' ? project(step, part) : (part as Bag)[step];
}

/** A checksum or a time that a projection computes is exact, whatever the tolerance for the user's numbers. */
function isComputed({ step }: Task): boolean {
  return typeof step === 'object' && step.key === undefined;
}

function isWanted({ toward }: Scope, selector: Selector, step: Step): boolean {
  return !toward || step === toward.steps[selector.steps.length];
}

function tasksInObject(object: Bag, { rules, selector, isSample }: Task, scope: Scope): Task[] {
  const kind = kindOf(object);
  const tasks: Task[] = [];
  const isTooDeep = selector.steps.length >= (scope.maxSteps ?? Infinity) && !kind.isWhole;
  for (const step of isSample ? keysOfSample(object) : stepsOf(object, kind, rules)) {
    if (!isWanted(scope, selector, step) || (isTooDeep && !(kind.rank && typeof step === 'object'))) continue;
    if (typeof step === 'object' && step.isAccessor && (!scope.withAccessors || isLenient(rules))) continue;
    const key = typeof step === 'object' ? step.key : step;
    const inside = key === undefined ? rules : rulesAt(rules, key);
    tasks.push({ part: object, step, rules: inside, selector: selector.child(step), isSample });
  }
  return tasks;
}

function stepsOf(object: Bag, kind: Kind, rules: Rules): readonly Step[] {
  const steps = kind.indexBy?.(object, rules) ?? [];
  const digests = kind.members && digestsFor(object, rules);
  return digests ? [...steps, ...digests] : steps;
}

/** Under the runner's rules, only the primitives in plain records are certain to be compared. */
function keysOfSample(sample: Bag): readonly Step[] {
  return isPlainRecord(sample) ? stringKeys(sample) : [];
}

function tasksInMatcher(matcher: object, { selector }: Task, scope: Scope): Task[] {
  if (isPart(matcher)) {
    let end = selector;
    for (const step of matcher.steps) {
      if (!isWanted(scope, end, step)) return [];
      end = end.child(step);
    }
    return [{ part: matcher.pattern, rules: matcher.rules, selector: end }];
  }
  const spec = specOf(matcher);
  if (spec) return (spec.definition.implies?.(...spec.args) ?? []).map((part) => ({ part, rules: EQUAL, selector }));
  const sample = containedSample(matcher);
  return sample ? [{ part: { ...sample }, rules: EQUAL, selector, isSample: true }] : [];
}

/** The primitive that plain records, or `fields` of them, have under a selector. `literalsOf` would take longer. */
export function plainLiteralAt(pattern: unknown, { steps }: Selector): unknown {
  let part = pattern;
  try {
    for (let depth = 0; depth < steps.length; depth++) {
      const step = steps[depth]!;
      const spec = specOf(part);
      if (spec) part = spec.definition.implies?.(...spec.args)[0];
      if (typeof step !== 'string' || !isObject(part) || !isPlainRecord(part) || isAsymmetric(part)) return undefined;
      part = isOwnEnumerable(part, step) ? part[step] : undefined;
    }
  } catch {
    return undefined;
  }
  return isObject(part) || typeof part === 'function' ? undefined : part;
}

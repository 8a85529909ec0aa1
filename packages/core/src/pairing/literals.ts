// The literals of a pattern are the primitives that every matching value must hold, each under its selector. The pattern
// `fields({ role: 'admin', name: aString(), at: new Date(5) })` has two: 'admin' under "role", and 5 under "at, time".
// A kind names the keys and projections of its values, and a matcher names its literals by `implies`.
import { isPlainRecord, kindOf } from '../kinds/kind-of.ts';
import type { Kind } from '../kinds/kind.ts';
import { isPart } from '../protocol/hints.ts';
import { containedSample, isAsymmetric, isMatcher, specOf } from '../protocol/matcher.ts';
import { NOTHING, projectionOf, projectionsByName, type Step, UNKNOWN } from '../protocol/projection.ts';
import { EQUAL, isIgnored, isLenient, marginAround, type Rules, rulesAt, toleratesNumbers } from '../protocol/rules.ts';
import { stringKeys } from '../values/intrinsics.ts';
import { isOwnEnumerable } from '../values/keys.ts';
import { type Bag, isObject } from '../values/objects.ts';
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
  readonly withViews?: boolean;
  /** Of those getters and methods, the one that this selector names is read first. */
  readonly firstView?: Selector;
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

/** Yields the literals of a pattern, the shallow ones first. It reads no more of the pattern than the caller asks for. */
export function* literalsOf(pattern: unknown, rules: Rules, root: Selector, scope: Scope = {}): Generator<Literal> {
  const tasks: Task[] = [{ part: pattern, rules, selector: root }];
  const views: Task[] = [];
  try {
    for (let done = 0; done < MAX_PARTS; done++) {
      if (done === tasks.length && views.length > 0) tasks.push(views.shift()!);
      if (done === tasks.length) return;
      const task = tasks[done]!;
      const { step, selector } = task;
      const projection = typeof step === 'object' ? step : undefined;
      const part =
        step === undefined
          ? task.part
          : projection
            ? project(projection, task.part)
            : (task.part as Bag)[step as PropertyKey];
      if (part === undefined || part === UNKNOWN || part === NOTHING || isIgnored(task.rules)) continue;
      if (typeof part === 'function' && task.rules.isDerived) continue;
      if (!isObject(part)) {
        // A checksum or a time that a projection gives is exact, whatever the tolerance for the user's numbers.
        const isExact =
          typeof part !== 'number' || !toleratesNumbers(task.rules) || (projection && projection.key === undefined);
        yield isExact ? { selector, value: part } : cellAround(selector, part, marginAround(part, task.rules));
      } else if (selector.steps.length < MAX_LEVELS && tasks.length < MAX_PARTS) {
        const { ms } = task.rules;
        const time = ms === undefined || isMatcher(part) ? undefined : timeIn(part);
        if (time !== undefined) yield cellAround(selector, time, ms!);
        for (const inner of isMatcher(part) ? tasksInMatcher(part, task, scope) : tasksInObject(part, task, scope)) {
          if (typeof inner.step !== 'object' || !inner.step.isView) tasks.push(inner);
          else if (inner.selector === scope.firstView) views.unshift(inner);
          else views.push(inner);
        }
      }
    }
  } catch {
    // The literals found so far still hold, and matching reports the throw.
  }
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
    if (typeof step === 'object' && step.isView && (!scope.withViews || isLenient(rules))) continue;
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

function timeIn(object: Bag): number | undefined {
  const kind = kindOf(object);
  const rank = kind.isWhole ? kind.rank?.(object) : undefined;
  return rank?.scale === 'date' && rank.amount !== undefined ? Number(rank.amount) : undefined;
}

/** Cuts the line of numbers into cells of a width, and gives the two cells that lie within half a width of a value. */
const cellsNear = projectionsByName((width: number) =>
  projectionOf(
    (value) => {
      const amount = isObject(value) ? timeIn(value) : value;
      if (typeof amount !== 'number') return isObject(value) ? UNKNOWN : NOTHING;
      return [cellOf(amount / width - 0.5), cellOf(amount / width + 0.5)];
    },
    { isMany: true },
  ),
);

/** The infinities and `NaN` go into cell 0, where an infinite width puts every other number too. */
function cellOf(position: number): number {
  return Number.isFinite(position) ? Math.floor(position) : 0;
}

/**
 * Under a tolerance, the literal of a number or a time is the cell that it lies in. So an id still tells records apart.
 * The width is a power of two, which divides exactly and which many margins share. The slack allows for rounding.
 */
function cellAround(selector: Selector, amount: number, margin: number): Literal {
  const slack = (Math.abs(amount) + margin) * 2 ** -44 + 2 ** -1000;
  const width = 2 ** Math.ceil(Math.log2(2 * (margin + slack)));
  return { selector: selector.child(cellsNear(width)), value: cellOf(amount / width) };
}

/** The primitive that a pattern of plain records has under a selector of keys. `literalsOf` would find it more slowly. */
export function plainLiteralAt(pattern: unknown, { steps }: Selector): unknown {
  let part = pattern;
  try {
    for (let depth = 0; depth < steps.length; depth++) {
      const step = steps[depth]!;
      if (typeof step !== 'string' || !isObject(part) || !isPlainRecord(part) || isAsymmetric(part)) return undefined;
      part = isOwnEnumerable(part, step) ? part[step] : undefined;
    }
  } catch {
    return undefined;
  }
  return isObject(part) ? undefined : part;
}

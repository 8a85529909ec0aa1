import { atMost, onePattern, required, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher } from '../../engine/authoring/define-matcher.ts';
import { evaluate } from '../../engine/evaluate.ts';
import { hasKind, isError, isMap, kindOf } from '../../kinds/kind-of.ts';
import { SET } from '../../kinds/set.ts';
import { entryStep } from '../../print/path.ts';
import { describeShape } from '../../print/patterns.ts';
import { print, printForSnapshot } from '../../print/value.ts';
import { MAX_DEPTH, misuse, pointAtCaller, tooDeep } from '../../protocol/errors.ts';
import { isMatcher } from '../../protocol/matcher.ts';
import { atPath, type Outcome, outputOf } from '../../protocol/outcome.ts';
import { isIgnored, type Rules, rulesAt } from '../../protocol/rules.ts';
import { shared } from '../../protocol/shared-state.ts';
import { renderReport } from '../../report/report.ts';
import { chooseStyles } from '../../report/styles.ts';
import { isIndex, isOwnEnumerable, ownKeys } from '../../values/keys.ts';
import { type Bag, callMethod, hasMethods, isObject, isPlainObject, isThenable } from '../../values/objects.ts';
import { parsePath, type PathStep } from '../../values/paths.ts';

type Replace = (part: unknown, path: readonly PathStep[]) => unknown;

const MASKS = requirement<Bag>(
  'an object of paths and patterns, such as { "rows.*.id": aUuid() }',
  (value) => isPlainObject(value) && !isMatcher(value) && Object.keys(value).every((path) => parsePath(path)),
);

/** Fills `copy` with what `map` makes of each part of `source`. */
function copyParts(source: Bag, copy: Bag, map: (part: unknown, key: PropertyKey, step?: PathStep) => unknown): void {
  if (isMap(source))
    for (const [key, part] of source) callMethod(copy, 'set', key, map(part, key as PropertyKey, entryStep(key)));
  else if (hasKind(source, SET))
    for (const [index, part] of [...(source as unknown as Set<unknown>)].entries())
      callMethod(copy, 'add', map(part, index));
  else
    for (const key of isError(source) ? Reflect.ownKeys(source) : ownKeys(source)) {
      const value = map(source[key], Array.isArray(source) && isIndex(key) ? Number(key) : key);
      Object.defineProperty(copy, key, {
        value,
        enumerable: isOwnEnumerable(source, key),
        writable: true,
        configurable: true,
      });
    }
}

function emptyLike(source: Bag): Bag {
  if (Array.isArray(source)) return new Array(source.length) as unknown as Bag;
  const container = isMap(source) ? new Map() : hasKind(source, SET) ? new Set() : undefined;
  return (container ?? Object.create(Object.getPrototypeOf(source) as object | null)) as Bag;
}

/** Replaces the parts that `ignore` would skip. Only the objects that lead to such a part are copied. */
function replaceAt(root: unknown, rootRules: Rules, replace: Replace): unknown {
  const path: PathStep[] = [];
  const ancestors = new Map<object, Bag>();
  const done = new Map<Rules, Map<object, unknown>>();

  function visit(value: unknown, rules: Rules): unknown {
    if (isIgnored(rules)) return replace(value, path);
    if (!isObject(value)) return value;
    // A link back must lead to the copy, or the snapshot would show the original through it.
    const known = ancestors.get(value) ?? done.get(rules)?.get(value);
    if (known !== undefined) return known;
    if (path.length > MAX_DEPTH) throw tooDeep();
    // A snapshot shows what `toJSON` gives, and that method may not work on a copy.
    const source = hasMethods(value, 'toJSON') && !kindOf(value).isWhole ? callMethod(value, 'toJSON') : value;
    if (!isObject(source) || kindOf(source).isWhole) return value;
    const copy = emptyLike(source);
    let isChanged = false;
    ancestors.set(value, copy);
    copyParts(source, copy, (part, key, step = key) => {
      path.push(step);
      const result = visit(part, rulesAt(rules, key));
      path.pop();
      isChanged ||= !Object.is(result, part);
      return result;
    });
    ancestors.delete(value);
    done.set(rules, (done.get(rules) ?? new Map<object, unknown>()).set(value, isChanged ? copy : value));
    return isChanged ? copy : value;
  }
  return visit(root, rootRules);
}

const masking = defineMatcher({
  name: 'masked',
  describe: (masks: Bag) => `a value with ${describeShape(masks)}`,
  match(value: unknown, masks: Bag) {
    const outcomes: Outcome[] = [];
    let copy = value;
    for (const [path, pattern] of Object.entries(masks)) {
      // As in `ignore`, a key that is spelt like the whole path counts too.
      const rules = { ignore: [parsePath(path, true)!, [path]] };
      const earlier = outcomes.length;
      // The parts are checked in the original, where no other path has replaced them.
      replaceAt(value, rules, (part, steps) => outcomes.push(atPath(steps, this.check(part, pattern))));
      if (outcomes.length === earlier && !this.checkMissing(pattern).pass) {
        const message = `The path ${print(path)} reaches nothing. If that may be, wrap its pattern in optional(…).`;
        outcomes.push(this.fail({ kind: 'missing', expected: pattern, message }));
      }
      const text = `<${printForSnapshot(pattern)}>`;
      copy = replaceAt(copy, rules, () => text);
    }
    const outcome = this.all(outcomes);
    return outcome.pass ? this.produce(copy) : outcome;
  },
});

/**
 * For a snapshot: a copy of the value in which the part at each path is checked, and replaced by the description of
 * its pattern. `*` stands for any key or index, and `**` for any number of them. A mismatch throws the report, and so
 * does a path that reaches nothing, unless its pattern is `optional`. The value itself is never changed.
 *
 * @example
 * const body = { rows: [{ id: crypto.randomUUID(), name: 'Tea' }] };
 * expect(masked(body, { 'rows.*.id': aUuid() })).toEqual({ rows: [{ id: '<a UUID>', name: 'Tea' }] });
 */
export function masked(value: unknown, masks: Readonly<Record<string, unknown>>): unknown;
export function masked(...given: unknown[]): unknown {
  atMost('masked', 2, given);
  const [value, masks] = [given[0], required('masked', 'the second argument', given[1], MASKS)];
  onePattern('masked')(masks);
  if (isThenable(value)) throw misuse('masked', 'the value is a promise. Await it first.');
  const outcome = evaluate(value, masking(masks));
  if (outcome.pass) return outputOf(outcome, value);
  const call = { opening: 'masked(', middle: ', ', argument: 'paths' };
  const sides = { expected: masks, received: value, negated: false };
  throw pointAtCaller(new Error(renderReport(call, outcome, sides, chooseStyles(shared.host?.styles?.()))), masked);
}

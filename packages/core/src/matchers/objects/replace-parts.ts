// Makes the copy that `masked` returns. A first pass walks the value and notes what is replaced. A second copies only
// the objects that lead to such a part, so that all others stay the user's own. A link back to an object that is copied
// leads to its copy, or the snapshot would show the original through it. That is why the walk also leaves the paths.
import { hasKind, isError, isMap, kindOf } from '../../kinds/kind-of.ts';
import { SET } from '../../kinds/set.ts';
import { entryStep } from '../../print/path.ts';
import { limitError } from '../../protocol/errors.ts';
import { isIgnored, type Rules, rulesAt } from '../../protocol/rules.ts';
import { isIndex, isOwnEnumerable, ownKeys } from '../../values/keys.ts';
import { type Bag, callMethod, hasMethods, isObject, tagOf } from '../../values/objects.ts';
import type { PathStep } from '../../values/paths.ts';

/** Gives the text that stands in place of a part. It is called after the walk, so it may depend on later parts. */
type Mask = () => string;

/** Returns the mask of a part, or `undefined` to keep the part and look into it. `path` is valid only during the call. */
export type Replace = (part: unknown, path: readonly PathStep[]) => Mask | undefined;

/** A field, an element, or the key or the value of a Map's entry. */
interface Part {
  readonly key: PropertyKey;
  readonly step: PathStep;
  value: unknown;
  mask?: Mask;
  visit?: Visit;
}

/** An object, as it is reached under one set of rules. */
interface Visit {
  readonly value: Bag;
  /** The object itself or, since a snapshot shows that, what its `toJSON` gives. */
  readonly source: Bag;
  readonly rules: Rules;
  readonly parts: readonly Part[];
  partsSeen: number;
  readonly holders: Visit[];
  copy?: Bag;
}

/** Getters can make new objects for ever. */
const MAX_LEVELS = 10_000;
const KEY_OF_A_MAP = { key: 'key', text: () => '/* a key */' };
/** The value of a field that has not been read yet, or whose getter has thrown. */
const UNREAD = Symbol('unread');

/** An earlier copy of an error from another realm is recognised only by its hidden stack. */
function isErrorLike(source: Bag): boolean {
  return isError(source) || (Object.hasOwn(source, 'stack') && !isOwnEnumerable(source, 'stack'));
}

function partsOf(source: Bag): Part[] {
  if (isMap(source))
    return [...source].flatMap(([key, value]) => [
      { key: key as PropertyKey, step: KEY_OF_A_MAP, value: key },
      { key: key as PropertyKey, step: entryStep(key), value },
    ]);
  if (hasKind(source, SET))
    return Array.from(source as unknown as Set<unknown>, (value, key) => ({ key, step: key, value }));
  // The getters of a DOMException would not work on a copy.
  const inherited = tagOf(source) === 'DOMException' ? ['name', 'message', 'code'] : [];
  const keys = isErrorLike(source) ? [...new Set([...Reflect.ownKeys(source), ...inherited])] : ownKeys(source);
  return keys.map((name) => {
    const key = Array.isArray(source) && isIndex(name) ? Number(name) : name;
    return { key, step: key, value: UNREAD };
  });
}

function emptyLike({ source, parts }: Visit): Bag {
  if (Array.isArray(source)) return new Array(source.length) as unknown as Bag;
  if (isMap(source) || hasKind(source, SET)) return (isMap(source) ? new Map() : new Set()) as unknown as Bag;
  // Jest prints the message of another realm's error only if that is a true error. Stored snapshots have the fields of
  // the others, so only a message that this or an earlier path has masked makes the copy one.
  const isMasked = ({ mask, value }: Part): boolean => !!mask || (typeof value === 'string' && /^<.*>$/.test(value));
  const copy = isErrorLike(source) && parts.some((part) => part.key === 'message' && isMasked(part)) ? new Error() : {};
  Reflect.deleteProperty(copy, 'stack');
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source) as object | null) as Bag;
}

/** Equal masks would be one member of a Set, or one key of a Map, so a repeated one gets its position. */
function unlikeOthers(member: unknown, container: Set<unknown> | Map<unknown, unknown>): unknown {
  return typeof member === 'string' && container.has(member) ? `${member} (${container.size + 1})` : member;
}

function resultOf({ value, mask, visit }: Part): unknown {
  return mask?.() ?? visit?.copy ?? value;
}

function fill(copy: Bag, { source, parts }: Visit): void {
  const values = parts.map(resultOf);
  if (copy instanceof Map)
    for (let index = 0; index < values.length; index += 2)
      copy.set(unlikeOthers(values[index], copy), values[index + 1]);
  else if (copy instanceof Set) for (const value of values) copy.add(unlikeOthers(value, copy));
  else
    for (const [index, { key }] of parts.entries()) {
      const value = values[index];
      const field = value === UNREAD ? { get: () => source[key] } : { value, writable: true };
      Object.defineProperty(copy, key, { ...field, enumerable: isOwnEnumerable(source, key), configurable: true });
    }
}

/**
 * Offers `replace` each part that `ignore` would skip under these rules, in the order of their appearance. No path
 * leads to the key of a Map, so those are offered only `withKeys`. The result is a function that makes the copy.
 */
export function replaceParts(
  root: unknown,
  rootRules: Rules,
  replace: Replace,
  { withKeys = false } = {},
): () => unknown {
  const stack: Visit[] = [];
  const path: PathStep[] = [];
  const ancestors = new Map<object, Visit>();
  const done = new Map<Rules, Map<object, Visit>>();
  const changed = new Set<Visit>();
  const linkingBack: Visit[] = [];
  let mayLeavePaths = true;

  function isReplaced(part: Part, rules: Rules, holder: Visit | undefined, shown = part.value): boolean {
    part.mask = isIgnored(rules) ? replace(shown, path) : undefined;
    if (part.mask && holder) changed.add(holder);
    return part.mask !== undefined;
  }

  function open(part: Part, value: Bag, rules: Rules, holder: Visit | undefined): Visit | undefined {
    if (stack.length > MAX_LEVELS) {
      if (rules.ignore)
        throw limitError('masked: the value is nested beyond the limit of 10,000 levels. Mask a part of it.');
      mayLeavePaths = false;
    }
    if (!(rules.ignore || mayLeavePaths) || kindOf(value).isWhole) return undefined;
    // `toJSON` may not work on a copy.
    const source = hasMethods(value, 'toJSON') ? callMethod(value, 'toJSON') : value;
    if (source !== value && isReplaced(part, rules, holder, source)) return undefined;
    if (!isObject(source) || kindOf(source).isWhole) return undefined;
    const visit = { value, source, rules, parts: partsOf(source), partsSeen: 0, holders: [] };
    stack.push(visit);
    ancestors.set(value, visit);
    return visit;
  }

  function reach(part: Part, rules: Rules, holder?: Visit): void {
    try {
      if (part.value === UNREAD) part.value = holder!.source[part.key];
      const { value } = part;
      if (isReplaced(part, rules, holder) || !isObject(value)) return;
      if (ancestors.has(value)) linkingBack.push(holder!);
      part.visit = ancestors.get(value) ?? done.get(rules)?.get(value) ?? open(part, value, rules, holder);
      if (holder) part.visit?.holders.push(holder);
    } catch (error) {
      // What cannot be read off the paths stays as it is.
      if (rules.ignore) throw error;
    }
  }

  const whole: Part = { key: '', step: '', value: root };
  reach(whole, rootRules);
  for (let visit = stack.at(-1); visit; visit = stack.at(-1)) {
    const { value, rules } = visit;
    const part = visit.parts[visit.partsSeen++];
    if (!part) {
      stack.pop();
      ancestors.delete(value);
      done.set(rules, (done.get(rules) ?? new Map<object, Visit>()).set(value, visit));
    } else if (withKeys || part.step !== KEY_OF_A_MAP) {
      path.length = stack.length - 1;
      path.push(part.step);
      reach(part, rulesAt(rules, part.key), visit);
    }
  }
  // If two paths share an object, stored snapshots show each of its cycles closed within a copy for that path.
  const visited = [...done.values()].flatMap((visits) => [...visits.keys()]);
  if (new Set(visited).size < visited.length) for (const visit of linkingBack) changed.add(visit);
  return () => {
    for (const visit of changed) {
      visit.copy = emptyLike(visit);
      for (const holder of visit.holders) changed.add(holder);
    }
    for (const visit of changed) fill(visit.copy!, visit);
    return resultOf(whole);
  };
}

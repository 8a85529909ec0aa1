import { isAsymmetric, specOf } from '../protocol/matcher.ts';
import { EQUAL, isIgnored, type Rules, rulesAt } from '../protocol/rules.ts';
import { isArray, NativeMap, stringKeys } from '../values/intrinsics.ts';
import { type Bag, isObject, type Kind, kindOf, timeOf } from '../values/objects.ts';

export const MAX_LEVELS = 24;
export const MAX_PARTS = 2000;

/** What `read` gives where a value has nothing that a literal could equal. */
export const NO_LITERAL = Symbol('no literal');

/** A path into an element. One object stands for each path, so that it can be a Map key. */
export class Place {
  private children: Map<PropertyKey, Place> | undefined;

  constructor(readonly keys: readonly PropertyKey[] = []) {}

  child(key: PropertyKey): Place {
    const children = (this.children ??= new NativeMap<PropertyKey, Place>());
    let child = children.get(key);
    if (!child) children.set(key, (child = new Place([...this.keys, key])));
    return child;
  }

  read(element: unknown): unknown {
    try {
      let value = element;
      for (let level = 0; level < this.keys.length; level++)
        value = (value as Bag | null | undefined)?.[this.keys[level]!];
      if (!isObject(value)) return value ?? (value === null ? null : NO_LITERAL);
      return kindOf(value) === 'date' ? timeOf(value) : NO_LITERAL;
    } catch {
      // A pair that throws here cannot match. Whoever needs the error tries the pair itself.
      return NO_LITERAL;
    }
  }
}

/** Returns false to be told of no more. */
type Visit = (place: Place, literal: unknown) => boolean;

interface Search {
  readonly visit: Visit;
  readonly toward: Place | undefined;
  partsLeft: number;
}

/** Calls `visit` with literals that every value matching `pattern` must hold; with `toward`, only on the way there. */
export function visitLiterals(pattern: unknown, rules: Rules, root: Place, visit: Visit, toward?: Place): void {
  try {
    visitPart({ visit, toward, partsLeft: MAX_PARTS }, pattern, rules, root, 0);
  } catch {
    // The literals found so far still hold, and matching reports the throw.
  }
}

function visitPart(search: Search, part: unknown, rules: Rules, place: Place, level: number): boolean {
  if (--search.partsLeft < 0) return false;
  if (part === undefined || level > MAX_LEVELS || isIgnored(rules)) return true;
  if (!isObject(part)) return (typeof part === 'number' && rules.tolerance !== undefined) || search.visit(place, part);
  if (isAsymmetric(part)) return visitImplied(search, part, place, level);
  const kind = kindOf(part);
  if (kind === 'date') return search.visit(place, timeOf(part));
  const keys = keysWithLiterals(part, kind, rules);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    if (search.toward && key !== search.toward.keys[place.keys.length]) continue;
    if (!visitPart(search, part[key], rulesAt(rules, key), place.child(key), level + 1)) return false;
  }
  return true;
}

function visitImplied(search: Search, matcher: unknown, place: Place, level: number): boolean {
  const spec = specOf(matcher);
  const implied = spec?.definition.implies?.(...spec.args) ?? [];
  return implied.every((pattern) => visitPart(search, pattern, EQUAL, place, level + 1));
}

function keysWithLiterals(part: Bag, kind: Kind, rules: Rules): readonly PropertyKey[] {
  if (kind === 'record') return stringKeys(part);
  if (isArray(part)) return rules.ignoreOrder ? [] : [...part.slice(0, MAX_PARTS).keys()];
  return kind === 'error' ? ['message'] : kind === 'text' ? ['href'] : [];
}

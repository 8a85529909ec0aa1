import { isAsymmetric, specOf } from '../model/protocol.ts';
import { EQUAL, isIgnored, type Rules, rulesAt } from '../model/rules.ts';
import { isArray, NativeMap, stringKeys } from '../values/intrinsics.ts';
import { ownKeys } from '../values/keys.ts';
import { type Bag, isObject, type Kind, kindOf, timeOf } from '../values/kinds.ts';

const MAX_LEVELS = 24;
const MAX_PARTS = 2000;

/** What `read` gives where a value has nothing that a literal could equal. */
export const NO_LITERAL = Symbol('no literal');

/** A path into an element. One object stands for each path, so that it can be a Map key. */
export class Place {
  private children: Map<PropertyKey, Place> | undefined;

  constructor(
    private readonly parent?: Place,
    private readonly key: PropertyKey = '',
  ) {}

  child(key: PropertyKey): Place {
    const children = (this.children ??= new NativeMap<PropertyKey, Place>());
    let child = children.get(key);
    if (!child) children.set(key, (child = new Place(this, key)));
    return child;
  }

  read(element: unknown): unknown {
    try {
      const value = this.valueIn(element);
      if (!isObject(value)) return value ?? (value === null ? null : NO_LITERAL);
      return kindOf(value) === 'date' ? timeOf(value) : NO_LITERAL;
    } catch {
      // A pair that throws here cannot match. Whoever needs the error tries the pair itself.
      return NO_LITERAL;
    }
  }

  private valueIn(element: unknown): unknown {
    return this.parent ? (this.parent.valueIn(element) as Bag | null | undefined)?.[this.key] : element;
  }
}

/** Returns false to be told of no more. */
type Visit = (place: Place, literal: unknown) => boolean;

interface Search {
  readonly visit: Visit;
  partsLeft: number;
}

/** Calls `visit` with literals that every value matching `pattern` must hold. */
export function visitLiterals(pattern: unknown, rules: Rules, root: Place, visit: Visit): void {
  try {
    visitPart({ visit, partsLeft: MAX_PARTS }, pattern, rules, root, 0);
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

/**
 * The same text for patterns of plain data that read the same parts of an element, and so meet the same errors.
 * Nothing for a pattern that runs code of its own.
 */
export function readingSignature(pattern: unknown): string | undefined {
  let partsLeft = MAX_PARTS;
  function sign(part: unknown, level: number): string {
    if (!isObject(part)) return part === undefined ? 'u' : '.';
    const kind = --partsLeft < 0 || level > MAX_LEVELS || isAsymmetric(part) ? undefined : kindOf(part);
    if (kind === 'date') return 'd';
    const keys = kind === 'record' || kind === 'array' ? ownKeys(part) : [];
    if (keys.some((key) => typeof key === 'symbol') || (keys.length === 0 && kind !== 'array')) partsLeft = -1;
    return `${kind}{${keys.map((key) => `${JSON.stringify(key)}:${sign(part[key], level + 1)}`).join()}}`;
  }
  try {
    const signature = sign(pattern, 0);
    return partsLeft < 0 ? undefined : signature;
  } catch {
    return undefined;
  }
}

// Rules are the options of a comparison, such as those of `equalTo`. They change on the way into a value: under the key
// `user`, the path `ignore: ['user.id']` becomes `ignore: ['id']`. Derived rules are interned, so that equal rules are
// one object. The engine compares rules by identity, and would otherwise never notice that a cycle has closed.
import { ANY_KEY, ANY_KEYS } from '../values/paths.ts';

type Paths = readonly (readonly PropertyKey[])[];

/** How the plain values in a pattern are compared. A matcher inside the pattern starts afresh. */
export interface Rules {
  /** Plain objects need only their listed keys, as in `fields`. */
  readonly partial?: boolean;
  /** With `partial`, an unlisted own key is a mismatch. */
  readonly exact?: boolean;
  /** Numbers may differ by this much. */
  readonly tolerance?: number;
  /** Numbers may differ by this share of the expected one. */
  readonly relative?: number;
  /** Dates may differ by this many milliseconds. */
  readonly ms?: number;
  /** Classes, undefined properties and holes count. */
  readonly strict?: boolean;
  /** Arrays pair in any order. */
  readonly ignoreOrder?: boolean;
  /** The paths of the arrays that pair in any order. An empty path is the value itself. */
  readonly unordered?: Paths;
  /** Paths to skip, each as a list of keys. An empty path skips the value itself. */
  readonly ignore?: Paths;
  /** The values lie inside what a getter or `toJSON` gave. Two functions there are equal, since closures never are. */
  readonly isDerived?: boolean;
}

export const EQUAL: Rules = {};
export const PARTIAL: Rules = { partial: true };
export const EXACT: Rules = { partial: true, exact: true };

/** Interns all the rules that derive from one set of options. */
interface Family {
  /** The rules by their signature. */
  readonly members: Map<string, Rules>;
  /** A signature names a symbol by its index here, since JSON has no symbols. */
  readonly symbols: symbol[];
}

/** Caches the rules that derive directly from one `Rules` object. */
interface Successors {
  readonly family: Family;
  /** The first keys of the paths. Every other key leads to the same rules, which are cached under `ANY_KEY`. */
  readonly named: ReadonlySet<unknown>;
  readonly byKey: Map<unknown, Rules>;
  /** The results of `vary`, by the function that made the change. */
  readonly variants: Map<unknown, Rules>;
}

const successorsByRules = new WeakMap<Rules, Successors>();

function nameOf(key: unknown): unknown {
  return typeof key === 'number' ? String(key) : key;
}

/** A leading `**` may stand for no key at all, so this adds each such path again without it. */
function expanded(paths: Paths): Paths {
  return paths.flatMap((path) => (path[0] === ANY_KEYS ? [path, ...expanded([path.slice(1)])] : [path]));
}

function successorsOf(rules: Rules, family?: Family): Successors {
  let successors = successorsByRules.get(rules);
  if (!successors) {
    const paths = expanded([...(rules.ignore ?? []), ...(rules.unordered ?? [])]);
    successors = {
      family: family ?? { members: new Map(), symbols: [] },
      named: new Set(paths.map(([first]) => nameOf(first))),
      byKey: new Map(),
      variants: new Map(),
    };
    successorsByRules.set(rules, successors);
  }
  return successors;
}

function signatureOf(part: unknown, { symbols }: Family): string {
  return JSON.stringify(part, (_, each: unknown) => {
    if (typeof each !== 'symbol') return each === Infinity ? 'Infinity' : each;
    return { symbol: symbols.includes(each) ? symbols.indexOf(each) : symbols.push(each) - 1 };
  });
}

function intern(family: Family, changed: Rules): Rules {
  const tidy = (paths: Paths = []): Paths | undefined => {
    const bySignature = new Map(paths.map((path) => [signatureOf(path, family), path]));
    return paths.length > 0 ? [...bySignature.keys()].sort().map((key) => bySignature.get(key)!) : undefined;
  };
  const rules = { ...changed, ignore: tidy(changed.ignore), unordered: tidy(changed.unordered) };
  const signature = signatureOf(rules, family);
  if (!family.members.has(signature)) {
    family.members.set(signature, rules);
    successorsOf(rules, family);
  }
  return family.members.get(signature)!;
}

/** Returns what is left of the paths after one step under the key `name`. */
function pathsPast(paths: Paths = [], name: unknown): Paths {
  return expanded(paths).flatMap((path) => {
    if (path[0] === ANY_KEYS) return [path];
    return path.length > 0 && (path[0] === ANY_KEY || nameOf(path[0]) === name) ? [path.slice(1)] : [];
  });
}

/** Returns the rules for the part of a value under `key`. */
export function rulesAt(rules: Rules, key: PropertyKey): Rules {
  return rules.ignore === undefined && rules.unordered === undefined ? rules : rulesPast(rules, key);
}

function rulesPast(rules: Rules, key: PropertyKey): Rules {
  const { family, named, byKey } = successorsOf(rules);
  const name = named.has(nameOf(key)) ? nameOf(key) : ANY_KEY;
  let next = byKey.get(name);
  if (!next) {
    const [ignore, unordered] = [pathsPast(rules.ignore, name), pathsPast(rules.unordered, name)];
    byKey.set(name, (next = intern(family, { ...rules, ignore, unordered })));
  }
  return next;
}

/** Returns the rules with a change. The result is cached by the identity of `change`, so pass a constant function. */
export function vary(rules: Rules, change: (rules: Rules) => Rules): Rules {
  const { family, variants } = successorsOf(rules);
  if (!variants.has(change)) variants.set(change, intern(family, { ...rules, ...change(rules) }));
  return variants.get(change)!;
}

/** Whether one of the paths names the current value itself. */
function endsHere(paths: Paths): boolean {
  return paths.some((path) => path.every((key) => key === ANY_KEYS));
}

export function isIgnored(rules: Rules): boolean {
  return rules.ignore !== undefined && endsHere(rules.ignore);
}

export function isOrderFree(rules: Rules): boolean {
  return rules.ignoreOrder === true || (rules.unordered !== undefined && endsHere(rules.unordered));
}

export function toleratesNumbers(rules: Rules): boolean {
  return rules.tolerance !== undefined || rules.relative !== undefined;
}

/** Returns how far a number may be from `expected`. */
export function marginAround(expected: number, { tolerance = 0, relative = 0 }: Rules): number {
  return Number.isFinite(expected) && expected !== 0 ? Math.max(tolerance, relative * Math.abs(expected)) : tolerance;
}

/** Whether an option lets unlike values pass. */
export function isLenient(rules: Rules): boolean {
  const { ms, ignoreOrder, unordered, ignore } = rules;
  return toleratesNumbers(rules) || ms !== undefined || ignoreOrder === true || (unordered ?? ignore) !== undefined;
}

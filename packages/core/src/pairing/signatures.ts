// A negation must not pass over an error, and a pair that the index rules out may hold one: `{ id: 1, total: 5 }` meets
// an error in the element with id 2, if its `total` getter throws. But `{ id: 3, total: 9 }` reads the same parts, and
// so meets the same errors. The signature of a pattern is a text of all that it holds except its literals. Only the
// first pattern with each signature has to be tried on every element. The signature leaves out the predicates under
// keys too. A later pattern with a predicate of its own needs only that one run, on that part of each element.
import { kindOf } from '../kinds/kind-of.ts';
import { isPart, patternsAlwaysChecked, readsOnlyValue } from '../protocol/hints.ts';
import { containedSample, factoryName, foreignName, isMatcher, specOf } from '../protocol/matcher.ts';
import { roleOf } from '../protocol/roles.ts';
import { getPrototypeOf, is, isArray, NativeMap, NativeSet } from '../values/intrinsics.ts';
import { ownKeys } from '../values/keys.ts';
import { type Bag, isObject, isPlainObject } from '../values/objects.ts';
import { MAX_LEVELS, MAX_PARTS } from './literals.ts';
import type { PartTest } from './part-tests.ts';
import type { Selector } from './selector.ts';

export class Signatures {
  private readonly seen = new NativeSet<string>();
  private readonly ids = new NativeMap<unknown, number>();

  constructor(private readonly root: Selector) {}

  /**
   * The predicates through which alone the pattern may meet an error that none of the patterns in earlier calls would
   * meet. The result is `undefined` if it may meet one in other ways too.
   */
  newPredicatesIn(pattern: unknown): PartTest[] | undefined {
    try {
      const predicates: PartTest[] = [];
      const signature = signatureOf(pattern, this.root, this.idOf, predicates);
      if (signature === undefined) return undefined;
      const fresh = predicates.filter(({ matcher }, place) =>
        this.isNew(`${signature} ${place} ${specOf(matcher)!.args.map(this.idOf).join()}`),
      );
      return this.isNew(signature) ? undefined : fresh;
    } catch {
      return undefined;
    }
  }

  private isNew(text: string): boolean {
    return this.seen.size !== this.seen.add(text).size;
  }

  /** Names a value by its identity. */
  private readonly idOf = (value: unknown): string => {
    // A Map takes -0 for 0.
    if (is(value, -0)) return '-0';
    if (!this.ids.has(value)) this.ids.set(value, this.ids.size);
    return `#${this.ids.get(value)}`;
  };
}

/**
 * Gives `undefined` for a pattern that is too large, or whose literals may decide what it reads, as those of a Set do.
 * It adds the predicates that it leaves out to `predicates`.
 */
function signatureOf(
  pattern: unknown,
  root: Selector,
  idOf: (value: unknown) => string,
  predicates: PartTest[],
): string | undefined {
  let partsLeft = MAX_PARTS;

  function giveUp(): string {
    partsLeft = -1;
    return '';
  }

  /** `selector` leads to what the part is matched against, unless the way there has a list or a projection. */
  function sign(part: unknown, level: number, selector?: Selector): string {
    // These two are no ordinary literals: `undefined` equals a missing key, and a factory is misuse.
    if (part === undefined || factoryName(part) !== undefined) return idOf(part);
    if (!isObject(part)) return '.';
    if (--partsLeft < 0 || level > MAX_LEVELS) return giveUp();
    if (isMatcher(part)) return signMatcher(part, level, selector);
    const kind = kindOf(part);
    if (kind.isWhole && !kind.mayBeBlind) return idOf(kind);
    if (isArray(part)) return signKeys(part, level);
    return kind.isRecord && isPlainObject(part) ? signKeys(part, level, selector) : giveUp();
  }

  function signKeys(part: Bag, level: number, selector?: Selector): string {
    const keys = ownKeys(part);
    // An instance without fields is compared with `{}` by its getters.
    if (keys.length === 0 && !isArray(part)) return giveUp();
    const parts = keys.map((key) => `${idOf(key)}:${sign(part[key], level + 1, selector?.child(key))}`);
    return `${idOf(getPrototypeOf(part))}/${isArray(part) ? part.length : ''}{${parts.join()}}`;
  }

  function signMatcher(matcher: object, level: number, selector?: Selector): string {
    if (isPart(matcher)) {
      const { rules, steps, pattern } = matcher;
      return `${idOf(rules)}[${steps.map(idOf).join()}]${sign(pattern, level, steps.length === 0 ? selector : undefined)}`;
    }
    if (selector?.parent && roleOf(matcher) === 'predicate') {
      predicates.push({ selector, matcher });
      return '?';
    }
    const spec = specOf(matcher);
    if (readsOnlyValue(matcher)) return idOf(spec?.definition ?? foreignName(matcher));
    if (spec) {
      const checked = patternsAlwaysChecked(spec)?.map((each) => sign(each, level + 1, selector));
      return `${idOf(spec.definition)}${checked ? `<${checked.join()}>` : `(${spec.args.map(idOf).join()})`}`;
    }
    const sample = containedSample(matcher);
    // The runner stops at the first key that differs, so with more keys the literals decide what is read.
    const isSimple = sample && ownKeys(sample).length === 1 && !isObject(Object.values(sample)[0]);
    return isSimple ? `c${signKeys(sample, level)}` : idOf(matcher);
  }

  const signature = sign(pattern, 0, root);
  return partsLeft < 0 ? undefined : signature;
}

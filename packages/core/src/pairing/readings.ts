import { ARRAY } from '../kinds/array.ts';
import { DATE } from '../kinds/date.ts';
import { kindOf } from '../kinds/kind-of.ts';
import { RECORD } from '../kinds/record.ts';
import {
  containedSample,
  factoryName,
  foreignName,
  isMatcher,
  patternsRunBy,
  readsOnlyItsValue,
  specOf,
} from '../protocol/matcher.ts';
import { getPrototypeOf, is, isArray, NativeMap, NativeSet } from '../values/intrinsics.ts';
import { ownKeys } from '../values/keys.ts';
import { type Bag, isObject } from '../values/objects.ts';
import { MAX_LEVELS, MAX_PARTS } from './literals.ts';

/**
 * Tells which patterns read the same parts of an element and run the same code on them, and so meet the same
 * errors. Such patterns differ at most in their literals.
 */
export class Readings {
  private readonly seen = new NativeSet<string>();
  private readonly identities = new NativeMap<unknown, number>();
  private partsLeft = 0;

  /** Whether no pattern that was asked about before is known to read like this one. */
  isNew(pattern: unknown): boolean {
    this.partsLeft = MAX_PARTS;
    try {
      const signature = this.sign(pattern, 0);
      return this.partsLeft < 0 || this.seen.size !== this.seen.add(signature).size;
    } catch {
      return true;
    }
  }

  private sign(part: unknown, level: number): string {
    // These two are no ordinary literals: one equals a missing key, and the other is misuse.
    if (part === undefined || factoryName(part) !== undefined) return this.identify(part);
    if (!isObject(part)) return '.';
    if (--this.partsLeft < 0 || level > MAX_LEVELS) return this.giveUp();
    if (isMatcher(part)) return this.signMatcher(part, level);
    const kind = kindOf(part);
    if (kind === DATE) return 'd';
    return kind === RECORD || kind === ARRAY ? this.signKeys(part, level) : this.giveUp();
  }

  private signKeys(part: Bag, level: number): string {
    const keys = ownKeys(part);
    // Without keys, an instance is compared by its getters.
    if (keys.length === 0 && !isArray(part)) return this.giveUp();
    const parts = keys.map((key) => `${this.identify(key)}:${this.sign(part[key], level + 1)}`);
    return `${this.identify(getPrototypeOf(part))}/${isArray(part) ? part.length : ''}{${parts.join()}}`;
  }

  private signMatcher(matcher: object, level: number): string {
    const spec = specOf(matcher);
    // With any arguments, such a matcher meets the same errors.
    if (readsOnlyItsValue(matcher)) return this.identify(spec?.definition ?? foreignName(matcher));
    if (!spec) return this.signForeign(matcher, level);
    const settings = spec.definition.hints?.reading?.(...spec.args);
    const patterns = settings ? patternsRunBy(spec)!.map((pattern) => this.sign(pattern, level + 1)) : [];
    const rest = (settings ?? spec.args).map((setting) => this.identify(setting));
    return `${this.identify(spec.definition)}(${rest.join()};${patterns.join()})`;
  }

  private signForeign(matcher: object, level: number): string {
    const sample = containedSample(matcher);
    // The runner stops at the first key that differs, so with more keys the literals decide what is read.
    return sample && ownKeys(sample).length === 1 && !isObject(Object.values(sample)[0])
      ? `c${this.signKeys(sample, level)}`
      : this.identify(matcher);
  }

  private identify(value: unknown): string {
    // A Map takes -0 for 0.
    if (is(value, -0)) return '-0';
    if (!this.identities.has(value)) this.identities.set(value, this.identities.size);
    return `#${this.identities.get(value)}`;
  }

  private giveUp(): string {
    this.partsLeft = -1;
    return '';
  }
}

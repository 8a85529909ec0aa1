import { ARRAY } from '../kinds/array.ts';
import { DATE } from '../kinds/date.ts';
import { isPlainRecord, kindOf } from '../kinds/kind-of.ts';
import { toleratesAnything } from '../kinds/tolerance.ts';
import { VALUE_OBJECT } from '../kinds/value-object.ts';
import { containedSample, isAsymmetric, isMatcher, specOf } from '../protocol/matcher.ts';
import { type Projection, NOTHING, type Part, type Step, UNKNOWN } from '../protocol/projection.ts';
import {
  EQUAL,
  isIgnored,
  isLenient,
  isOrderFree,
  marginAround,
  type Rules,
  rulesAt,
  toleratesNumbers,
} from '../protocol/rules.ts';
import { NativeMap, stringKeys } from '../values/intrinsics.ts';
import { isOwnEnumerable } from '../values/keys.ts';
import { type Bag, isObject, timeOf } from '../values/objects.ts';
import { intervalAround } from '../values/order.ts';
import { Choice, fits } from './bounds.ts';
import { DIGESTS, TOLERANT_DIGESTS } from './digest.ts';
import { Place, readFacet } from './place.ts';

export const MAX_LEVELS = 24;
export const MAX_PARTS = 2000;
const MAX_ALTERNATIVES = 32;

/** `literal` is a primitive, a function or a bound. Returns false to be told of no more. */
type Visit = (place: Place, literal: unknown) => boolean;

export interface Reach {
  /** Only the literals on the way to this place. */
  readonly toward?: Place;
  readonly maxSteps?: number;
  readonly withCostly?: boolean;
}

class Search {
  private partsLeft = MAX_PARTS;

  constructor(
    private visit: Visit,
    private readonly toward: Place | undefined,
    private readonly maxSteps: number,
    private readonly withCostly: boolean,
  ) {}

  part(part: unknown, rules: Rules, place: Place, level: number): boolean {
    if (--this.partsLeft < 0) return false;
    if (part === undefined || level > MAX_LEVELS || isIgnored(rules)) return true;
    if (!isObject(part)) {
      const isRange = typeof part === 'number' && toleratesNumbers(rules);
      return isRange ? this.range(place, part, marginAround(part, rules)) : this.visit(place, part);
    }
    if (isMatcher(part)) return this.matcher(part, place, level);
    return this.object(part, rules, place, level);
  }

  private range(place: Place, centre: number, margin: number): boolean {
    return !Number.isFinite(centre) || this.visit(place, intervalAround(centre, margin));
  }

  private object(object: Bag, rules: Rules, place: Place, level: number): boolean {
    const kind = kindOf(object);
    if (kind === DATE && rules.ms !== undefined) return this.range(place, timeOf(object), rules.ms);
    if (place.steps.length >= this.maxSteps && !kind.isWhole && kind !== VALUE_OBJECT) return true;
    const steps = kind.indexBy?.(object, rules) ?? [];
    // Primitives come first: an id says more than the first link, and costs less.
    let deeper: [Step, unknown][] | undefined;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]!;
      if (!this.leadsOn(place, step)) continue;
      const part = typeof step === 'object' ? step : object[step];
      if (isObject(part)) (deeper ??= []).push([step, part]);
      else if (!this.part(part, rulesAt(rules, step as PropertyKey), place.child(step), level + 1)) return false;
    }
    if (kind.members && rules.ignore === undefined && (kind !== ARRAY || isOrderFree(rules))) {
      for (const digest of toleratesAnything(rules) ? TOLERANT_DIGESTS : DIGESTS)
        if (this.leadsOn(place, digest)) (deeper ??= []).push([digest, digest]);
    }
    for (const [step, part] of deeper ?? []) {
      const goesOn =
        typeof step === 'object'
          ? this.facet(step, object, rules, place, level)
          : this.part(part, rulesAt(rules, step), place.child(step), level + 1);
      if (!goesOn) return false;
    }
    return true;
  }

  private leadsOn(place: Place, step: Step): boolean {
    return !this.toward || step === this.toward.steps[place.steps.length];
  }

  private facet(facet: Projection, object: Bag, rules: Rules, place: Place, level: number): boolean {
    if (facet.isView && isLenient(rules)) return true;
    const part = readFacet(facet, object);
    if (part === UNKNOWN || part === NOTHING) return true;
    if (facet.key !== undefined) return this.part(part, rulesAt(rules, facet.key), place.child(facet), level + 1);
    return isObject(part)
      ? this.part(part, rules, place.child(facet), level + 1)
      : this.visit(place.child(facet), part);
  }

  private matcher(matcher: object, place: Place, level: number): boolean {
    const spec = specOf(matcher);
    if (!spec) return this.sample(containedSample(matcher) ?? {}, place, level);
    const { hints, implies } = spec.definition;
    const interval = hints?.interval?.(...spec.args);
    if (interval) return this.visit(place, interval);
    if (hints?.parts) return this.parts(hints.parts(...spec.args), place, level);
    if (hints?.alternatives) return this.choice(hints.alternatives(...spec.args), place, level);
    if (hints?.walks) return this.part(...hints.walks(...spec.args), place, level + 1);
    return (implies?.(...spec.args) ?? []).every((pattern) => this.part(pattern, EQUAL, place, level + 1));
  }

  private parts(parts: readonly Part[], place: Place, level: number): boolean {
    return parts.every(([steps, pattern]) => {
      let end = place;
      for (const step of steps) {
        if (!this.leadsOn(end, step) || (!this.withCostly && (step as Projection).isCostly)) return true;
        end = end.child(step);
      }
      return this.part(pattern, EQUAL, end, level + 1);
    });
  }

  /** Only a place at which every alternative has a literal says anything. */
  private choice(alternatives: readonly unknown[], place: Place, level: number): boolean {
    if (alternatives.length > MAX_ALTERNATIVES) return true;
    const { visit } = this;
    const literalsByPlace = new NativeMap<Place, unknown[]>();
    for (const [turn, alternative] of alternatives.entries()) {
      this.visit = (at, literal) => {
        if (turn === 0) literalsByPlace.set(at, [literal]);
        else if (literalsByPlace.get(at)?.length === turn) literalsByPlace.get(at)!.push(literal);
        return true;
      };
      this.part(alternative, EQUAL, place, level + 1);
    }
    this.visit = visit;
    return [...literalsByPlace].every(
      ([at, literals]) => literals.length < alternatives.length || visit(at, new Choice(literals)),
    );
  }

  /** The runner compares what is in an `objectContaining` by its own rules, so only primitives in plain data are certain. */
  private sample(sample: Bag, place: Place, level: number): boolean {
    if (--this.partsLeft < 0 || level > MAX_LEVELS) return false;
    return stringKeys(sample).every((key) => {
      if (!this.leadsOn(place, key)) return true;
      const part = sample[key];
      if (!isObject(part) || isMatcher(part)) return this.part(part, EQUAL, place.child(key), level + 1);
      return (
        !isPlainRecord(part) ||
        place.steps.length + 1 >= this.maxSteps ||
        this.sample(part, place.child(key), level + 1)
      );
    });
  }
}

/** Calls `visit` with literals that every value matching `pattern` must hold. */
export function visitLiterals(pattern: unknown, rules: Rules, root: Place, visit: Visit, reach?: Reach): void {
  try {
    new Search(visit, reach?.toward, reach?.maxSteps ?? Infinity, reach?.withCostly ?? false).part(
      pattern,
      rules,
      root,
      0,
    );
  } catch {
    // The literals found so far still hold, and matching reports the throw.
  }
}

/** The primitive that a pattern of plain records has at a place. It is what `visitLiterals` would find there, sooner. */
export function plainLiteralAt(pattern: unknown, { steps }: Place): unknown {
  let part = pattern;
  try {
    for (let level = 0; level < steps.length; level++) {
      const step = steps[level]!;
      if (
        !isObject(part) ||
        typeof step !== 'string' ||
        !isPlainRecord(part) ||
        isAsymmetric(part) ||
        !isOwnEnumerable(part, step)
      )
        return undefined;
      part = part[step];
    }
  } catch {
    return undefined;
  }
  return isObject(part) ? undefined : part;
}

/** Whether the element has the literals that stand directly in the pattern. In a graph, deeper ones are its neighbours'. */
export function resembles(element: unknown, pattern: unknown, rules: Rules): boolean {
  let holdsAll = true;
  const visit: Visit = (place, literal) => {
    const parts = place.partsIn(element);
    return (holdsAll = parts.length === 0 ? place.isGuess : parts.some((found) => fits(found, literal)));
  };
  visitLiterals(pattern, rules, new Place(), visit, { maxSteps: 1 });
  return holdsAll;
}

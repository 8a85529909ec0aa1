// Runs the functions of one matcher's definition, and turns what they return into an outcome.
import type { Comparer } from '../../kinds/kind.ts';
import { print } from '../../print/value.ts';
import { MAX_DEPTH, misuse, refusePromise, tooDeep } from '../../protocol/errors.ts';
import type { Formatter } from '../../protocol/formatter.ts';
import { type InnerNeed, type Spec, specOf } from '../../protocol/matcher.ts';
import {
  isMissWithoutDetail,
  type LazyText,
  type Match,
  MISS,
  MISS_WITHOUT_DETAIL,
  type Outcome,
  PASS,
  wrap,
} from '../../protocol/outcome.ts';
import { isObject, isThenable } from '../../values/objects.ts';
import { notAwaited } from '../equality/blind-spots.ts';
import type { Frame } from './frame.ts';
import type { Trail } from './trail.ts';

/** What running a matcher needs of the `Walk` in walk.ts, which is also the matcher's `this`. */
export interface WalkForMatchers extends Comparer {
  readonly frame: Frame;
  readonly trail: Trail;
}

export function applyMatcher(walk: WalkForMatchers, matcher: object, spec: Spec, value: unknown): Outcome {
  const { frame, trail } = walk;
  const { matcher: outerMatcher, value: outerValue, valueDepth } = frame;
  const { definition } = spec;
  if (value !== outerValue && frame.valueDepth++ > MAX_DEPTH + 1) throw tooDeep();
  frame.matcher = matcher;
  frame.value = value;
  const outerBase = trail.enterMatcher();
  let outcome: Outcome;
  try {
    if (definition.needs?.test(value) === false) {
      outcome = isThenable(value) ? notAwaited(walk, matcher) : lacking(walk, definition.needs, value);
    } else {
      // `judge` is the author's `match`. Only inner matchers and those of release 0.1 have none.
      const verdict = (definition.judge ?? definition.match).call(walk, value, ...spec.args);
      outcome = verdict === true ? PASS : asOutcome(walk, definition.name, verdict);
      if (definition.format) outcome = withFormatter(walk, outcome, matcher, spec, value);
    }
  } catch (error) {
    outcome = walk.threw(error, matcher);
  }
  trail.leaveMatcher(outerBase);
  frame.matcher = outerMatcher;
  frame.value = outerValue;
  frame.valueDepth = valueDepth;
  return outcome;
}

function lacking(walk: WalkForMatchers, { noun, forText }: InnerNeed, value: unknown): Outcome {
  return walk.fail({ note: `not ${noun}${forText && typeof value === 'string' ? `; ${forText} takes a text` : ''}` });
}

/** Asks a pattern about a key that is not there. Only a matcher with `matchMissing` can accept that. */
export function applyToMissingKey(walk: WalkForMatchers, pattern: unknown, note: LazyText | undefined): Outcome {
  const spec = specOf(pattern);
  let verdict: boolean | Outcome = false;
  if (spec?.definition.matchMissing) {
    const { matcher, value, missingNote } = walk.frame;
    Object.assign(walk.frame, { matcher: pattern, value: undefined, missingNote: note });
    verdict = spec.definition.matchMissing.call(walk, ...spec.args);
    Object.assign(walk.frame, { matcher, value, missingNote });
  }
  if (verdict === true) return PASS;
  return verdict === false
    ? walk.fail({ kind: 'missing', expected: pattern, received: undefined, note })
    : withFormatter(walk, verdict, pattern, spec!, undefined);
}

/** Checks what the running matcher's `match` returned in place of `true`. */
function asOutcome(walk: WalkForMatchers, matcherName: string, verdict: unknown): Outcome {
  if (verdict === false)
    return walk.explaining ? walk.differ(walk.frame.value, walk.frame.matcher) : MISS_WITHOUT_DETAIL;
  if (isObject(verdict) && typeof verdict.pass === 'boolean' && typeof verdict.errored === 'boolean') {
    // If the plain "no" came from a nested matcher, explaining this one would still add something: which matcher said
    // it.
    return isMissWithoutDetail(verdict as unknown as Outcome) ? MISS : (verdict as unknown as Outcome);
  }
  refusePromise(matcherName, 'match', verdict);
  throw misuse(
    matcherName,
    `match returned ${print(verdict)}. Return a boolean, or an outcome from this.check, this.fail or this.produce.`,
  );
}

/** Hands a failure to the matcher's formatter. Errors keep the default wording, so that none can be hidden. */
function withFormatter(
  walk: WalkForMatchers,
  outcome: Outcome,
  matcher: unknown,
  spec: Spec,
  received: unknown,
): Outcome {
  const { format } = spec.definition;
  if (!format || outcome.errored || !(outcome.pass ? walk.negated : walk.explaining)) return outcome;
  const formatter: Formatter = (failure, writer) => format(failure, writer, ...spec.args);
  const wording = { formatter, matcher, received, negated: outcome.pass };
  if (!outcome.pass) return wrap(outcome, { wording });
  const objection = (outcome as Match).objection ?? walk.fail({ negated: true, expected: matcher, received });
  return wrap({ ...outcome, objection } as Match, { wording });
}

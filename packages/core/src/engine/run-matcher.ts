// Runs the functions of one matcher's definition, and turns what they return into an outcome.
import type { Comparer } from '../kinds/kind.ts';
import { print } from '../print/value.ts';
import { MAX_DEPTH, misuse, refusePromise, tooDeep } from '../protocol/errors.ts';
import type { Formatter } from '../protocol/formatter.ts';
import { type Spec, specOf } from '../protocol/matcher.ts';
import {
  isMissWithoutDetail,
  type LazyText,
  type Match,
  MISS,
  MISS_WITHOUT_DETAIL,
  type Outcome,
  PASS,
  wrap,
} from '../protocol/outcome.ts';
import { isObject, isThenable } from '../values/objects.ts';
import { notAwaited } from './blind-spots.ts';
import type { Frame } from './frame.ts';
import type { Trail } from './trail.ts';

/** The `this` of a matcher, with the parts of the run that say which matcher is running. */
export interface MatcherHost extends Comparer {
  readonly frame: Frame;
  readonly trail: Trail;
}

export function runMatcher(host: MatcherHost, matcher: object, spec: Spec, value: unknown): Outcome {
  const { frame, trail } = host;
  const { matcher: outerMatcher, value: outerValue, levels } = frame;
  const { definition } = spec;
  if (value !== outerValue && frame.levels++ > MAX_DEPTH + 1) throw tooDeep();
  frame.matcher = matcher;
  frame.value = value;
  const outerBase = trail.enterMatcher();
  let outcome: Outcome;
  try {
    if (definition.needs?.test(value) === false) {
      outcome = isThenable(value) ? notAwaited(host, matcher) : host.fail({ note: `not ${definition.needs.noun}` });
    } else {
      const verdict = (definition.judge ?? definition.match).call(host, value, ...spec.args);
      outcome = verdict === true ? PASS : asOutcome(host, definition.name, verdict);
      if (definition.format) outcome = withFormatter(host, outcome, matcher, spec, value);
    }
  } catch (error) {
    outcome = host.threw(error, matcher);
  }
  trail.leaveMatcher(outerBase);
  frame.matcher = outerMatcher;
  frame.value = outerValue;
  frame.levels = levels;
  return outcome;
}

/** Asks a pattern about a key that is not there. Only a matcher with `matchMissing` can accept that. */
export function runOnMissingKey(host: MatcherHost, pattern: unknown, note: LazyText | undefined): Outcome {
  const spec = specOf(pattern);
  let verdict: boolean | Outcome = false;
  if (spec?.definition.matchMissing) {
    const { matcher, value, missingNote } = host.frame;
    Object.assign(host.frame, { matcher: pattern, value: undefined, missingNote: note });
    verdict = spec.definition.matchMissing.call(host, ...spec.args);
    Object.assign(host.frame, { matcher, value, missingNote });
  }
  if (verdict === true) return PASS;
  return verdict === false
    ? host.fail({ kind: 'missing', expected: pattern, received: undefined, note })
    : withFormatter(host, verdict, pattern, spec!, undefined);
}

/** Checks what the running matcher's `match` returned in place of `true`. */
function asOutcome(host: MatcherHost, matcherName: string, verdict: unknown): Outcome {
  if (verdict === false)
    return host.explaining ? host.differ(host.frame.value, host.frame.matcher) : MISS_WITHOUT_DETAIL;
  if (isObject(verdict) && typeof verdict.pass === 'boolean' && typeof verdict.errored === 'boolean') {
    // A matcher that hands on the plain "no" of a nested one has a detail to add: the nested one.
    return isMissWithoutDetail(verdict as unknown as Outcome) ? MISS : (verdict as unknown as Outcome);
  }
  refusePromise(matcherName, 'match', verdict);
  throw misuse(
    matcherName,
    `match returned ${print(verdict)}. Return a boolean, or an outcome from this.check, this.fail or this.produce.`,
  );
}

/** Hands a failure to the matcher's formatter. Errors keep the default wording, so that none can be hidden. */
function withFormatter(host: MatcherHost, outcome: Outcome, matcher: unknown, spec: Spec, received: unknown): Outcome {
  const { format } = spec.definition;
  if (!format || outcome.errored || !(outcome.pass ? host.negated : host.explaining)) return outcome;
  const formatter: Formatter = (failure, writer) => format(failure, writer, ...spec.args);
  const wording = { formatter, matcher, received, negated: outcome.pass };
  if (!outcome.pass) return wrap(outcome, { wording });
  const objection = (outcome as Match).objection ?? host.fail({ negated: true, expected: matcher, received });
  return wrap({ ...outcome, objection } as Match, { wording });
}

import { compare } from '../equality/compare.ts';
import { Trail } from '../equality/trail.ts';
import type { Walk } from '../equality/walk.ts';
import type { Failed, Produced } from '../protocol/context.ts';
import { isFatal, MAX_DEPTH, tooDeep } from '../outcomes/errors.ts';
import type { Formatter } from '../outcomes/formatter.ts';
import {
  all,
  at,
  type FailureDetails,
  type Fault,
  faultOf,
  firstError,
  FLAT_MISS,
  type LazyText,
  type Match,
  MISS,
  type Outcome,
  PASS,
  wrap,
} from '../outcomes/outcome.ts';
import type { PathStep } from '../paths/path.ts';
import { type Asymmetric, type Spec, specOf } from '../protocol/matcher.ts';
import { EQUAL, type Rules } from '../protocol/rules.ts';
import { shared, type Tester } from '../protocol/shared-state.ts';
import { isArray } from '../values/intrinsics.ts';
import { listOf, type Lists } from './lists.ts';
import { Relay } from './relay.ts';
import { asOutcome, askForeign, refusePromise } from './verdicts.ts';

/** A mode is a sum of these. With none, only the verdict is wanted. */
export const EXPLAIN = 1;
export const SEEK_ERRORS = 2;
const OBJECT = 4;

/** Several matchers may stand at each level of a value, so they may nest deeper than values. */
const MAX_NESTING = 10 * MAX_DEPTH;
const MAX_NESTED_INVESTIGATIONS = 4;
const INVESTIGATIONS_INSIDE_ANOTHER = 5;

/** The state of one assertion. It is also the `this` of every matcher that the assertion runs. */
export class Run implements Walk {
  readonly trail = new Trail();
  readonly compare = compare;
  readonly hasTesters: boolean;
  mode = 0;
  explaining = false;
  thorough = false;

  private readonly relay = new Relay();
  /** The running matcher, and the value that it got. */
  private matcher: unknown;
  private value: unknown;
  private missingNote: LazyText | undefined;
  /** Checks that are under way, and how many of them moved on to another value. */
  private nesting = 0;
  private levels = 0;
  private investigationsLeft = shared.settings.maxMismatches;
  private nestedInvestigations = 0;

  constructor(
    readonly testers: readonly Tester[],
    private lists?: Lists,
  ) {
    this.hasTesters = testers.length > 0;
  }

  get seekingErrors(): boolean {
    return (this.mode & SEEK_ERRORS) !== 0;
  }

  get negated(): boolean {
    return (this.mode & OBJECT) !== 0;
  }

  /** Matches from the top. With `isNot` the outcome is that of the negation. */
  start(value: unknown, pattern: unknown, mode: number, isNot = false): Outcome {
    const attempt = (): Outcome => {
      this.setMode(mode);
      return isNot ? this.refute(value, pattern) : this.check(value, pattern);
    };
    const restore = this.saveState();
    try {
      return attempt();
    } catch (thrown) {
      return this.relay.recover(thrown, () => {
        restore();
        return attempt();
      });
    }
  }

  check(value: unknown, pattern: unknown, rules = EQUAL): Outcome {
    return this.descend(value, pattern, rules, this.mode);
  }

  probe(value: unknown, pattern: unknown, rules = EQUAL): Outcome {
    return this.descend(value, pattern, rules, this.mode & SEEK_ERRORS);
  }

  refute(value: unknown, pattern: unknown): Outcome {
    const outcome = this.descend(value, pattern, EQUAL, this.explaining ? SEEK_ERRORS | OBJECT : SEEK_ERRORS);
    if (!outcome.pass) return outcome.errored ? outcome : PASS;
    return (outcome as Match).objection ?? this.fail({ negated: true, expected: pattern, received: value });
  }

  checkMissing(pattern: unknown, note = this.missingNote): Outcome {
    const spec = specOf(pattern);
    let verdict: boolean | Outcome = false;
    if (spec?.definition.matchMissing) {
      const { matcher, value, missingNote } = this;
      Object.assign(this, { matcher: pattern, value: undefined, missingNote: note });
      verdict = spec.definition.matchMissing.call(this, ...spec.args);
      Object.assign(this, { matcher, value, missingNote });
    }
    if (verdict === true) return PASS;
    return verdict === false
      ? this.fail({ kind: 'missing', expected: pattern, received: undefined, note })
      : this.worded(verdict, pattern, spec!, undefined);
  }

  apply(matcher: Asymmetric, value: unknown): Outcome {
    const spec = specOf(matcher);
    if (!spec) return askForeign(matcher, value, this.testers) ? PASS : this.mismatch(value, matcher);
    const { definition } = spec;
    const { trail, matcher: outerMatcher, value: outerValue, levels } = this;
    const { base } = trail;
    if (value !== outerValue && this.levels++ > MAX_DEPTH + 1) throw tooDeep();
    this.matcher = matcher;
    this.value = value;
    trail.base = trail.depth;
    let outcome: Outcome;
    try {
      if (definition.needs?.test(value) === false) {
        outcome = this.fail({ note: `not ${definition.needs.noun}` });
      } else {
        const verdict = definition.match.call(this, value, ...spec.args);
        outcome =
          verdict === true
            ? PASS
            : verdict === false
              ? this.mismatch(value, matcher)
              : asOutcome(definition.name, verdict);
        if (definition.format) outcome = this.worded(outcome, matcher, spec, value);
      }
    } catch (error) {
      outcome = this.threw(error, matcher);
    }
    this.matcher = outerMatcher;
    this.value = outerValue;
    this.levels = levels;
    trail.base = base;
    return outcome;
  }

  askTesters(value: unknown, pattern: unknown): boolean | undefined {
    for (const tester of this.testers) {
      const verdict = tester.call(TESTER_CONTEXT, value, pattern, this.testers);
      if (verdict === undefined) continue;
      refusePromise('addEqualityTesters', 'a tester', verdict);
      return verdict;
    }
    return undefined;
  }

  differ(value: unknown, pattern: unknown): Outcome {
    return this.explaining ? faultOf({ kind: 'mismatch', expected: pattern, received: value }) : MISS;
  }

  fail(details?: FailureDetails): Failed {
    if (!this.explaining && !(details?.negated && this.negated))
      return details?.nested?.errored ? (details.nested as Fault) : MISS;
    return faultOf({ expected: this.matcher, received: this.value, ...details, kind: details?.kind ?? 'mismatch' });
  }

  threw(error: unknown, expected?: unknown): Outcome {
    if (isFatal(error)) throw error;
    return faultOf({ kind: 'error', error, expected });
  }

  at(step: PathStep, outcome: Outcome): Outcome {
    return at(step, outcome);
  }

  all(outcomes: readonly Outcome[]): Outcome {
    return all(outcomes);
  }

  because(reason: LazyText, outcome: Outcome): Outcome {
    return wrap(outcome, { reason });
  }

  produce<Output>(output: Output): Produced<Output> {
    return { pass: true, errored: false, output };
  }

  objection(failure: Outcome): Outcome {
    return this.negated && !failure.pass && (failure as Fault).count > 0
      ? ({ ...PASS, objection: failure } as Match)
      : PASS;
  }

  list(collection: Iterable<unknown>): readonly unknown[] {
    return isArray(collection) ? collection : listOf(collection, (this.lists ??= new WeakMap()));
  }

  investigate<Result>(search: () => Result): Result | undefined {
    if (!this.explaining || this.investigationsLeft <= 0 || this.nestedInvestigations === MAX_NESTED_INVESTIGATIONS)
      return undefined;
    const left = this.investigationsLeft - 1;
    this.investigationsLeft = INVESTIGATIONS_INSIDE_ANOTHER;
    this.nestedInvestigations++;
    try {
      return search();
    } finally {
      this.nestedInvestigations--;
      this.investigationsLeft = left;
    }
  }

  private descend(value: unknown, pattern: unknown, rules: Rules, mode: number): Outcome {
    if (this.nesting >= MAX_NESTING) throw tooDeep();
    if (this.relay.concerns(this.nesting + 1)) {
      const handedBack = this.handOver(value, pattern, rules, mode);
      if (handedBack) return handedBack;
    }
    const outerMode = this.mode;
    const { assumptions } = this.trail;
    this.nesting++;
    this.setMode(mode);
    const outcome = this.compare(value, pattern, rules);
    this.setMode(outerMode);
    this.nesting--;
    if (!outcome.pass && this.trail.assumptions !== assumptions) this.trail.forget();
    return outcome;
  }

  private handOver(value: unknown, pattern: unknown, rules: Rules, mode: number): Outcome | undefined {
    const restore = this.saveState();
    return this.relay.cross(this.nesting + 1, () => {
      restore();
      return this.descend(value, pattern, rules, mode);
    });
  }

  private saveState(): () => void {
    const { matcher, value, nesting, levels, investigationsLeft, nestedInvestigations } = this;
    const { depth, base } = this.trail;
    return () => {
      Object.assign(this, { matcher, value, nesting, levels, investigationsLeft, nestedInvestigations });
      Object.assign(this.trail, { depth, base }).forget();
    };
  }

  private setMode(mode: number): void {
    this.mode = mode;
    this.explaining = (mode & EXPLAIN) !== 0;
    this.thorough = mode !== 0;
  }

  /** The mismatch of a matcher that answered with a plain "no". */
  private mismatch(value: unknown, matcher: unknown): Outcome {
    return this.explaining ? this.differ(value, matcher) : FLAT_MISS;
  }

  /** Hands a failure to the matcher's formatter. Errors keep the default wording, so that none can be hidden. */
  private worded(
    outcome: Outcome,
    matcher: unknown,
    { definition: { format }, args }: Spec,
    received: unknown,
  ): Outcome {
    if (!format || outcome.errored || !(outcome.pass ? this.negated : this.explaining)) return outcome;
    const formatter: Formatter = (failure, writer) => format(failure, writer, ...args);
    const wording = { formatter, matcher, received, negated: outcome.pass };
    if (!outcome.pass) return wrap(outcome, { wording });
    const objection = (outcome as Match).objection ?? this.fail({ negated: true, expected: matcher, received });
    return wrap({ ...outcome, objection } as Match, { wording });
  }
}

/** The `this` of a custom equality tester. */
const TESTER_CONTEXT = {
  equals(value: unknown, pattern: unknown, testers: readonly Tester[] = []): boolean {
    const outcome = new Run(testers).start(value, pattern, SEEK_ERRORS);
    if (outcome.errored) throw firstError(outcome);
    return outcome.pass;
  },
};

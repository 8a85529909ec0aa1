import type { Failed, Produced } from '../protocol/context.ts';
import { isFatal, MAX_DEPTH, MAX_FINDINGS, tooDeep } from '../protocol/errors.ts';
import type { Formatter } from '../protocol/formatter.ts';
import { type Spec, specOf } from '../protocol/matcher.ts';
import {
  all,
  at,
  type FailureDetails,
  type Fault,
  faultOf,
  MISS_WITHOUT_DETAIL,
  type LazyText,
  type Match,
  MISS,
  type Outcome,
  PASS,
  wrap,
} from '../protocol/outcome.ts';
import { EQUAL, type Rules } from '../protocol/rules.ts';
import { shared } from '../protocol/shared-state.ts';
import { isArray, NativeMap } from '../values/intrinsics.ts';
import { type Bag, isThenable } from '../values/objects.ts';
import type { PathStep } from '../values/paths.ts';
import { notAwaited } from './blind-spots.ts';
import { Comparing } from './comparing.ts';
import { expandAndDeduplicate } from './deduplicate.ts';
import { Distances } from './distances.ts';
import { explainForeign, hasReasons } from './foreign.ts';
import { listOf, type Lists } from './lists.ts';
import { Relay } from './relay.ts';
import { Runner } from './runner.ts';
import { asOutcome } from './verdicts.ts';
import { EXPLAIN, EXPLAIN_NEGATION, SEEK_ERRORS, type Walk } from './walk.ts';

/** Several matchers may stand at each level of a value, so they may nest deeper than values. */
const MAX_NESTING = 10 * MAX_DEPTH;
const MAX_NESTED_INVESTIGATIONS = 4;
const INVESTIGATIONS_INSIDE_ANOTHER = 5;

/** The state of one assertion. It is also the `this` of every matcher that the assertion runs. */
export class Run extends Comparing implements Walk {
  mode = 0;
  explaining = false;
  thorough = false;

  private relay = new Relay();
  /** The running matcher, and the value that it got. */
  private matcher: unknown;
  private value: unknown;
  private missingNote: LazyText | undefined;
  /** Checks that are under way, and how many of them moved on to another value. */
  private nesting = 0;
  private levels = 0;
  private investigationsLeft = shared.settings.maxMismatches;
  private nestedInvestigations = 0;
  private findings = 0;
  private root: unknown;
  private distances: Distances | undefined;
  private bareRun: Run | undefined;
  private kept: Map<object, unknown> | undefined;

  constructor(
    runner: Runner,
    private lists?: Lists,
    readonly isBare = false,
  ) {
    super(runner);
  }

  get seekingErrors(): boolean {
    return (this.mode & SEEK_ERRORS) !== 0;
  }

  get negated(): boolean {
    return (this.mode & EXPLAIN_NEGATION) !== 0;
  }

  /** Matches from the top. With `isNot` the outcome is that of the negation. */
  start(value: unknown, pattern: unknown, mode: number, isNot = false): Outcome {
    this.root = value;
    const outcome = this.fromTheTop(mode, () => (isNot ? this.refute(value, pattern) : this.check(value, pattern)));
    if (outcome.pass || (mode & EXPLAIN) === 0) return outcome;
    const fault = expandAndDeduplicate(outcome as Fault);
    // A matcher with a state may have nothing to say on the second look.
    const explained =
      fault.count > 0 ? fault : faultOf({ kind: 'mismatch', expected: pattern, received: value, negated: isNot });
    return { ...explained, errored: explained.errored || outcome.errored };
  }

  fromTheTop(mode: number, work: () => Outcome): Outcome {
    const restore = this.saveState();
    try {
      return this.inMode(mode, work);
    } catch (thrown) {
      const outcome = this.relay.recover(thrown, () => {
        restore();
        return { outcome: this.inMode(mode, work), knowledge: [] };
      });
      this.relay = new Relay();
      return outcome;
    }
  }

  inMode(mode: number, work: () => Outcome): Outcome {
    const outerMode = this.mode;
    this.setMode(mode);
    let outcome: Outcome;
    try {
      outcome = work();
    } catch (error) {
      outcome = this.threw(error);
    }
    this.setMode(outerMode);
    return outcome;
  }

  check(value: unknown, pattern: unknown, rules = EQUAL): Outcome {
    return this.descend(value, pattern, rules, this.mode);
  }

  probe(value: unknown, pattern: unknown, rules = EQUAL): Outcome {
    return this.descend(value, pattern, rules, this.mode & SEEK_ERRORS);
  }

  refute(value: unknown, pattern: unknown): Outcome {
    const outcome = this.descend(value, pattern, EQUAL, this.explaining ? SEEK_ERRORS | EXPLAIN_NEGATION : SEEK_ERRORS);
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

  apply(matcher: object, value: unknown): Outcome {
    if (this.isBare) return value === matcher ? PASS : MISS;
    const spec = specOf(matcher);
    if (!spec) return this.applyForeign(matcher, value);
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
        outcome = isThenable(value) ? notAwaited(this, matcher) : this.fail({ note: `not ${definition.needs.noun}` });
      } else {
        const verdict = (definition.judge ?? definition.match).call(this, value, ...spec.args);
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

  differ(value: unknown, pattern: unknown): Outcome {
    return this.explaining && this.hasRoom() ? faultOf({ kind: 'mismatch', expected: pattern, received: value }) : MISS;
  }

  fail(details?: FailureDetails): Failed {
    if (!(this.explaining || (details?.negated && this.negated)) || !this.hasRoom())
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
    return listOf(collection, isArray(collection) ? undefined : (this.lists ??= new WeakMap()));
  }

  remember<Kept>(key: object, make: () => Kept): Kept {
    const kept = (this.kept ??= new NativeMap<object, unknown>());
    if (!kept.has(key)) kept.set(key, make());
    return kept.get(key) as Kept;
  }

  agreeOutright(value: object, pattern: object): boolean {
    if (this.isBare) return true;
    const bare: Run = (this.bareRun ??= Object.assign(new Run(new Runner([]), (this.lists ??= new WeakMap()), true), {
      viewer: this.viewer,
      root: this.root,
    }));
    return bare.fromTheTop(0, () => bare.check(value, pattern)).pass;
  }

  distanceOf(part: Bag): number {
    return (this.distances ??= new Distances(this.root)).of(part);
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
    this.nesting++;
    this.setMode(mode);
    const outcome = this.compare(value, pattern, rules);
    this.setMode(outerMode);
    this.nesting--;
    return outcome;
  }

  private handOver(value: unknown, pattern: unknown, rules: Rules, mode: number): Outcome | undefined {
    const restore = this.saveState();
    const baton = this.relay.cross(this.nesting + 1, () => {
      restore();
      return { outcome: this.descend(value, pattern, rules, mode), knowledge: this.trail.knowledge() };
    });
    if (!baton) return undefined;
    this.trail.inherited = baton.knowledge;
    // Which pairs the later leg took as equal is not known.
    for (let index = 0; index < this.trail.depth; index++) this.trail.assume(index);
    return baton.outcome;
  }

  /** A leg must run alike each time, so it starts without what its earlier attempts have found out. */
  private saveState(): () => void {
    const { matcher, value, nesting, levels, investigationsLeft, nestedInvestigations, findings, graph } = this;
    const { depth, base, level, inherited } = this.trail;
    return () => {
      Object.assign(this, {
        matcher,
        value,
        nesting,
        levels,
        investigationsLeft,
        nestedInvestigations,
        findings,
        graph,
      });
      Object.assign(this.trail, { depth, base, level, inherited }).forget();
      if (graph) graph.search = undefined;
    };
  }

  /** Beyond the limit, mismatches are neither kept nor counted, so that memory lasts. */
  private hasRoom(): boolean {
    return this.nestedInvestigations > 0 || this.findings++ < MAX_FINDINGS;
  }

  private setMode(mode: number): void {
    this.mode = mode;
    this.explaining = (mode & EXPLAIN) !== 0;
    this.thorough = mode !== 0;
  }

  private applyForeign(matcher: object, value: unknown): Outcome {
    if (this.runner.askMatcher(matcher, value)) return PASS;
    return this.explaining ? explainForeign(this, matcher, value) : hasReasons(matcher) ? MISS : MISS_WITHOUT_DETAIL;
  }

  /** The mismatch of a matcher that answered with a plain "no". */
  private mismatch(value: unknown, matcher: unknown): Outcome {
    return this.explaining ? this.differ(value, matcher) : MISS_WITHOUT_DETAIL;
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

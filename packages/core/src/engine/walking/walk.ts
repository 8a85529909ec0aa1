import { Forgiver } from '../../doubts/forgiver.ts';
import { excusedFields } from '../../kinds/excused-fields.ts';
import type { AnyMap, Comparison, Parts, Shown } from '../../kinds/kind.ts';
import { MAX_DEPTH, tooDeep } from '../../protocol/errors.ts';
import { type Fault, faultOf, type Match, type Outcome, PASS } from '../../protocol/outcome.ts';
import { EQUAL, type Rules } from '../../protocol/rules.ts';
import { type Getters, policy } from '../../protocol/shared-state.ts';
import { forgetInspections } from '../../values/inspections.ts';
import { isArray, NativeMap } from '../../values/intrinsics.ts';
import { ownKeys } from '../../values/keys.ts';
import type { Bag } from '../../values/objects.ts';
import { AccessorCache } from '../equality/accessor-cache.ts';
import { compareAccessors } from '../equality/accessors.ts';
import { BOTH_SIDES, compareArrays, compareLists } from '../equality/arrays.ts';
import { ThrowAnalysis } from '../equality/cannot-throw.ts';
import { compare } from '../equality/compare.ts';
import { listOf, type Lists } from '../equality/lists.ts';
import { compareMaps } from '../equality/maps.ts';
import { pairUp } from '../equality/pair-up.ts';
import { compareKeys } from '../equality/records.ts';
import { Runner } from '../runners/runner.ts';
import { applyToMissingKey } from './apply-matcher.ts';
import { expandAndDeduplicate } from './deduplicate.ts';
import { Distances } from './distances.ts';
import { EXPLAIN, EXPLAIN_NEGATION, SEEK_ERRORS, VERDICT_ONLY } from './frame.ts';
import { Graph, type WalkForGraph } from './graph.ts';
import { Recorder } from './recorder.ts';
import { Replay } from './replay.ts';
import { Trail } from './trail.ts';

/** The limit for matchers is above that for values, since one level may have several, as in `not(allOf(…))`. */
const MAX_NESTING = 10 * MAX_DEPTH;

/**
 * How a walk takes its pattern. A `'forgiving'` walk lets slips match, as doubts/forgiver.ts explains. With
 * `'literals only'`, a matcher is a value like any other, and an instance that has fields is compared by those alone.
 */
type Manner = 'as written' | 'forgiving' | 'literals only';

/** protocol/context.ts documents these members of a walk. */
export interface WalkOptions {
  readonly getters?: Getters;
  readonly isSecondOpinion?: boolean;
}

type Calls = Map<object, (() => unknown)[]>;

/** What an assertion has read or worked out, so that it does so only once. Each part is made on first use. */
export interface Caches {
  lists?: Lists;
  accessors?: AccessorCache;
  distances?: Distances;
  throwAnalysis?: ThrowAnalysis;
  remembered?: Map<object, unknown>;
  literalWalk?: Walk;
  /** The results of `callOnce` in this walk, and in the forgiving walk before it. */
  calls?: Calls;
  earlierCalls?: Calls;
  /** The received value. */
  root?: unknown;
}

/**
 * A walk is one pass over a value and a pattern. It is the `this` of every matcher and the `comparer` of every kind. It
 * only connects the units that do the work: compare.ts has the rules of equality, and trail.ts, graph.ts and replay.ts
 * have the control flow.
 */
export class Walk extends Recorder implements WalkForGraph {
  readonly compare = compare;
  readonly hasTesters: boolean;
  readonly getters: Getters;
  readonly isSecondOpinion: boolean;
  readonly literalsOnly: boolean;
  readonly doubts: Forgiver | undefined;
  readonly trail: Trail = new Trail(this, () => new Graph(this, this.trail));
  private readonly replay = new Replay(this.frame, this.trail);
  private lastShape: Parts | undefined;

  constructor(
    readonly runner: Runner,
    private readonly caches: Caches = {},
    { getters = policy.getters, isSecondOpinion = false }: WalkOptions = {},
    manner: Manner = 'as written',
  ) {
    super();
    this.hasTesters = runner.testers.length > 0;
    this.getters = getters;
    this.isSecondOpinion = isSecondOpinion;
    this.literalsOnly = manner === 'literals only';
    this.doubts = manner === 'forgiving' ? new Forgiver(this) : undefined;
  }

  get inGraph(): boolean {
    return this.trail.inGraph;
  }

  get accessorCache(): AccessorCache {
    return (this.caches.accessors ??= new AccessorCache());
  }

  /** Matches the received value. With `isNot` the outcome is that of the negation. */
  start(value: unknown, pattern: unknown, mode: number, isNot = false): Outcome {
    forgetInspections();
    this.caches.root = value;
    const outcome = this.fromTheTop(mode, () => (isNot ? this.refute(value, pattern) : this.check(value, pattern)));
    if (outcome.pass || (mode & EXPLAIN) === 0) return outcome;
    const fault = expandAndDeduplicate(outcome as Fault);
    // A matcher with state may fail once, and then pass when it is asked for the reason. The report would have nothing
    // to list, so it gets one finding about the whole value.
    const explained =
      fault.count > 0 ? fault : faultOf({ kind: 'mismatch', expected: pattern, received: value, negated: isNot });
    return { ...explained, errored: explained.errored || outcome.errored };
  }

  fromTheTop(mode: number, work: () => Outcome): Outcome {
    return this.replay.run(() => this.inMode(mode, work));
  }

  // Matchers call the methods below, which protocol/context.ts documents. Those of release 0.2 do too, by these names.

  check(value: unknown, pattern: unknown, rules = EQUAL): Outcome {
    return this.checkIn(this.frame.mode, value, pattern, rules);
  }

  probe(value: unknown, pattern: unknown, rules = EQUAL): Outcome {
    const { frame } = this;
    const { isSearching } = frame;
    frame.isSearching = true;
    const outcome = this.checkIn(frame.mode & SEEK_ERRORS, value, pattern, rules);
    frame.isSearching = isSearching;
    return outcome;
  }

  refute(value: unknown, pattern: unknown): Outcome {
    const { frame } = this;
    const { isSearching } = frame;
    // `not` refutes its own value. A matcher that refutes its parts, as `containsNone` does, searches them.
    frame.isSearching ||= frame.matcher !== undefined && value !== frame.value;
    frame.isUnderNegation = !frame.isUnderNegation;
    const outcome = this.checkIn(this.explaining ? SEEK_ERRORS | EXPLAIN_NEGATION : SEEK_ERRORS, value, pattern, EQUAL);
    frame.isUnderNegation = !frame.isUnderNegation;
    frame.isSearching = isSearching;
    if (!outcome.pass) return outcome.errored ? outcome : PASS;
    return (outcome as Match).objection ?? this.fail({ negated: true, expected: pattern, received: value });
  }

  checkMissing(pattern: unknown, note = this.frame.missingNote): Outcome {
    return applyToMissingKey(this, pattern, note);
  }

  list(collection: Iterable<unknown>): readonly unknown[] {
    return listOf(collection, isArray(collection) ? undefined : (this.caches.lists ??= new WeakMap()));
  }

  remember<Kept>(key: object, make: () => Kept): Kept {
    const remembered = (this.caches.remembered ??= new NativeMap<object, unknown>());
    if (!remembered.has(key)) remembered.set(key, make());
    return remembered.get(key) as Kept;
  }

  callOnce(userFunction: () => unknown): unknown {
    const repeat = this.caches.earlierCalls?.get(userFunction)?.shift() ?? recordCall(userFunction);
    const calls = (this.caches.calls ??= new NativeMap() as Calls);
    if (!calls.has(userFunction)) calls.set(userFunction, []);
    calls.get(userFunction)!.push(repeat);
    return repeat();
  }

  mayThrow(value: unknown, pattern: unknown, rules: Rules): boolean {
    if (this.hasTesters || rules.partial || rules.strict) return true;
    return !(this.caches.throwAnalysis ??= new ThrowAnalysis(this)).cannotThrow(value, pattern);
  }

  agreeOutright(value: object, pattern: object, rules = EQUAL): boolean {
    if (this.literalsOnly) return true;
    const walk = (this.caches.literalWalk ??= new Walk(new Runner([]), this.caches, this, 'literals only'));
    return walk.fromTheTop(VERDICT_ONLY, () => walk.check(value, pattern, rules)).pass;
  }

  // Kinds and the graph call the methods below, which kinds/kind.ts and graph.ts document.

  descend(comparison: Comparison, value: Bag, pattern: Bag, rules: Rules): Outcome {
    return this.trail.descend(comparison, value, pattern, rules);
  }

  keysOfShape(shape: Bag): readonly PropertyKey[] {
    if (this.lastShape?.holder !== shape) this.lastShape = { holder: shape, keys: ownKeys(shape) };
    return this.lastShape.keys;
  }

  byKeys(value: Parts, pattern: Parts, rules: Rules): Outcome {
    const isExcused = excusedFields(this, value.holder, pattern.holder, rules);
    const keysOf = ({ keys }: Parts): Parts['keys'] => (isExcused ? keys.filter((key) => !isExcused(key)) : keys);
    return compareKeys(this, value.holder, pattern.holder, rules, keysOf(value), keysOf(pattern));
  }

  asArrays(value: Bag, pattern: Bag, rules: Rules): Outcome {
    return compareArrays(this, value, pattern, rules);
  }

  asLists(elements: readonly unknown[], patterns: readonly unknown[], rules: Rules): Outcome {
    return compareLists(this, elements, patterns, rules);
  }

  inAnyOrder(elements: readonly unknown[], patterns: readonly unknown[], rules: Rules): Outcome {
    return pairUp(this, elements, patterns, BOTH_SIDES, rules).outcome;
  }

  asMaps(map: AnyMap, patterns: AnyMap, rules: Rules): Outcome {
    return compareMaps(this, map, patterns, rules);
  }

  byAccessors(value: Bag, pattern: Bag, rules: Rules, shown: Shown, ofFields: Outcome): Outcome {
    return compareAccessors(this, value, pattern, rules, shown, ofFields);
  }

  byRunner(value: unknown, pattern: unknown): boolean {
    return this.runner.equals(value, pattern);
  }

  askTesters(value: unknown, pattern: unknown): boolean | undefined {
    return this.runner.askTesters(value, pattern);
  }

  distanceOf(part: Bag): number {
    return (this.caches.distances ??= new Distances(this.caches.root, this)).of(part);
  }

  private checkIn(mode: number, value: unknown, pattern: unknown, rules: Rules): Outcome {
    if (this.frame.nesting >= MAX_NESTING) throw tooDeep();
    return this.replay.isDeep
      ? this.replay.runDeep(() => this.nest(mode, value, pattern, rules))
      : this.nest(mode, value, pattern, rules);
  }

  private nest(mode: number, value: unknown, pattern: unknown, rules: Rules): Outcome {
    const { frame } = this;
    const { mode: outerMode, forgiven } = frame;
    frame.nesting++;
    frame.mode = mode;
    const outcome = this.compare(value, pattern, rules);
    frame.mode = outerMode;
    frame.nesting--;
    // Forgiving a slip can turn a mismatch under a negation into a match, and so make a check outside it fail. If this
    // check ended the other way, the slips that were forgiven inside it did not decide it, so the frame drops them.
    if (outcome.pass !== frame.isUnderNegation) frame.forgiven = forgiven;
    return outcome;
  }
}

/** Calls a function, and gives another that returns or throws the same. */
function recordCall(userFunction: () => unknown): () => unknown {
  try {
    const result = userFunction();
    return () => result;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

import { type Doubt, warnOf } from '../doubts/doubt.ts';
import { A_FUNCTION, A_STRING, atMost, onePattern, required, requirement } from '../engine/authoring/arguments.ts';
import { NOT_AWAITED } from '../engine/equality/blind-spots.ts';
import type { Lists } from '../engine/equality/lists.ts';
import { evaluate } from '../engine/evaluate.ts';
import { A_REASON, lazily, type Reason } from '../matchers/logic/because.ts';
import { blindSpot, isFatal, misuse, pointAtCaller, refusePromise } from '../protocol/errors.ts';
import { unwraps } from '../protocol/matcher.ts';
import { all, atPath, faultOf, type Outcome, outputOf, wrap } from '../protocol/outcome.ts';
import { shared } from '../protocol/shared-state.ts';
import { renderReport } from '../report/report.ts';
import { chooseStyles } from '../report/styles.ts';
import type { Output } from '../types/output.ts';
import type { PatternFor } from '../types/pattern.ts';
import { type Bag, isThenable } from '../values/objects.ts';
import { counted } from '../values/text.ts';

/** A value under test. Each `to` and `toNot` asserts at once, so a chain needs no closing call. */
export interface Chain<Value, Parent = never> {
  /** The value, as the matchers so far have unwrapped and narrowed it. */
  readonly value: Value;
  /** Asserts that the value matches, and goes on with the pattern's output. A reason is printed beside each mismatch. */
  to<const Given>(pattern: PatternFor<Value, Given>, reason?: Reason): Chain<Output<Value, Given>, Parent>;
  /** Asserts that the value does not match. */
  toNot<const Given>(pattern: PatternFor<Value, Given>, reason?: Reason): Chain<Value, Parent>;
  /** Goes on with another value, under the same path. */
  map<Next>(transform: (value: Value) => Next): Chain<Next, Parent>;
  /** Goes on with a property of the value, and adds its key to the path. */
  project<Key extends keyof Value>(key: Key): Chain<Value[Key], Chain<Value, Parent>>;
  /** Goes on with a part of the value, and adds its name to the path. */
  project<Part>(name: string, accessor: (value: Value) => Part): Chain<Part, Chain<Value, Parent>>;
  /** Returns to the value that the last `project` started from. */
  unproject(): Parent;
  /** Runs every check that the function makes, and reports all their failures together. */
  all(checks: (chain: Chain<Value>) => unknown): Chain<Value, Parent>;
  /** Holds if one of the alternatives does. Each chain that the function starts is one, with all its checks. */
  any(alternatives: (chain: Chain<Value>) => unknown): Chain<Value, Parent>;
}

/** Records one check inside `any`. A check that no other follows is the end of one alternative. */
interface Check {
  /** This check and all those before it have passed. */
  readonly holds: boolean;
  /** This check, or one before it, holds only because of a likely slip. */
  readonly doubt: Doubt | undefined;
  isFollowed: boolean;
}

interface State {
  readonly value: unknown;
  /** The value that the chain started from. The report takes the context of a mismatch from it. */
  readonly root: unknown;
  readonly path: readonly PropertyKey[];
  readonly parent?: Link;
  readonly lists: Lists;
  /** Inside `all` or `any`, failures are collected here and not thrown. */
  readonly collected?: Outcome[];
  /** Directly inside `any`, these are all its checks, and the last one that led to this link. */
  readonly checks?: Check[];
  readonly lastCheck?: Check;
  /** Inside `all`, a check before this one failed, so the value may not be what its type says. */
  readonly followsFailure?: boolean;
  /** Inside `all`, an earlier step failed to produce a value, so the later steps are skipped. */
  readonly hasNoValue?: boolean;
}

type Method = (...args: never[]) => unknown;

const A_KEY = requirement<PropertyKey>('a key', (value) => ['string', 'number', 'symbol'].includes(typeof value));

function propertyOf(value: unknown, key: PropertyKey): unknown {
  if (isThenable(value) && !(key in value)) throw blindSpot(NOT_AWAITED);
  return (value as Bag)[key];
}

/* eslint-disable @typescript-eslint/unbound-method -- methods are passed only to cut the stack trace at them */
/** Implements `Chain`. A link never changes: each method returns the next one. */
class Link {
  constructor(private readonly state: State) {}

  get value(): unknown {
    return this.state.value;
  }

  to(...given: unknown[]): Link {
    return this.assert(this.to, given, false);
  }

  toNot(...given: unknown[]): Link {
    return this.assert(this.toNot, given, true);
  }

  map(transform: unknown): Link {
    return this.derive(this.map, required('map', 'the argument', transform, A_FUNCTION), {});
  }

  project(name: unknown, ...rest: unknown[]): Link {
    const key = required('project', 'the name', name, rest.length > 0 ? A_STRING : A_KEY);
    const accessor =
      rest.length > 0
        ? required('project', 'the accessor', rest[0], A_FUNCTION)
        : (value: unknown) => propertyOf(value, key);
    return this.derive(this.project, accessor, { path: [...this.state.path, key], parent: this });
  }

  unproject(): Link {
    if (!this.state.parent) throw misuse('unproject', 'there is no projection to leave. Call project first.');
    const { parent, checks, lastCheck } = this.state;
    return checks ? parent.with({ lastCheck }) : parent;
  }

  all(checks: unknown): Link {
    const failure = all(this.collect('all', checks, undefined));
    if (!failure.pass) this.fail(this.all, failure, undefined, false);
    return this.state.checks ? this.after(failure.pass, {}) : this;
  }

  any(alternatives: unknown): Link {
    const checks: Check[] = [];
    const failures = this.collect('any', alternatives, checks);
    if (this.state.hasNoValue) return this;
    const ends = checks.filter(({ isFollowed }) => !isFollowed);
    if (ends.length === 0)
      throw misuse('any', 'the function made no check. Call to or toNot on the chain that it gets.');
    const holding = ends.filter((check) => check.holds);
    const holds = holding.length > 0;
    if (!holds) {
      const message = `None of ${counted(ends.length, 'alternative')} holds:`;
      // The failures have their whole paths already.
      this.fail(
        this.any,
        faultOf({ kind: 'mismatch', received: this.state.root, message, nested: all(failures) }),
        undefined,
        false,
      );
    }
    // One alternative that holds beyond doubt is enough.
    return this.after(holds, {}, holding.every(({ doubt }) => doubt) ? holding[0]?.doubt : undefined);
  }

  private collect(name: string, run: unknown, checks: Check[] | undefined): Outcome[] {
    const collected: Outcome[] = [];
    const inside = this.with({ collected, checks, lastCheck: undefined, parent: undefined });
    refusePromise(name, 'the function', required(name, 'the argument', run, A_FUNCTION)(inside));
    // A sub-chain that is kept and used later must not lose its failures.
    Object.freeze(collected);
    return collected;
  }

  /** Returns the link that follows a check, and records the check if it is inside `any`. */
  private after(holds: boolean, changes: Partial<State>, doubt?: Doubt): Link {
    const { checks, lastCheck } = this.state;
    if (doubt && !checks) warnOf(doubt);
    if (!checks) return this.with(changes);
    const check = { holds: holds && lastCheck?.holds !== false, doubt: lastCheck?.doubt ?? doubt, isFollowed: false };
    if (lastCheck) lastCheck.isFollowed = true;
    checks.push(check);
    return this.with({ ...changes, lastCheck: check });
  }

  private with(changes: Partial<State>): Link {
    return new Link({ ...this.state, ...changes });
  }

  private assert(method: Method, given: readonly unknown[], isNot: boolean): Link {
    atMost(method.name, 2, given, 'Combine patterns with allOf or anyOf.');
    const [pattern] = onePattern(method.name)(...given.slice(0, 1));
    const reason = given[1] === undefined ? undefined : lazily(required(method.name, 'the reason', given[1], A_REASON));
    const { value, lists, path, hasNoValue } = this.state;
    if (hasNoValue) return this;
    shared.host?.countAssertion();
    let doubt: Doubt | undefined;
    const warn = (found: Doubt): unknown => (doubt = { ...found, path: [...path, ...found.path] });
    const outcome = evaluate(value, pattern, { isNot, lists, warn });
    if (outcome.pass) return this.after(true, { value: outputOf(outcome, value) }, doubt);
    this.fail(method, atPath(path, wrap(outcome, { reason })), pattern, isNot);
    return this.after(false, { followsFailure: true, hasNoValue: !isNot && unwraps(pattern) });
  }

  private derive(method: Method, compute: (value: unknown) => unknown, changes: Partial<State>): Link {
    if (this.state.hasNoValue) return this.with(changes);
    try {
      return this.with({ ...changes, value: compute(this.state.value) });
    } catch (error) {
      if (isFatal(error)) throw error;
      if (!this.state.followsFailure)
        this.fail(method, atPath(changes.path ?? this.state.path, faultOf({ kind: 'error', error })), undefined, false);
      return this.after(false, { ...changes, hasNoValue: true });
    }
  }

  private fail(method: Method, outcome: Outcome, expected: unknown, negated: boolean): void {
    const { collected, root } = this.state;
    if (collected && !Object.isFrozen(collected)) {
      collected.push(outcome);
      return;
    }
    const call = {
      opening: 'expectThat(',
      middle: `).${method.name}(`,
      argument: method === this.to || method === this.toNot ? 'pattern' : '…',
    };
    const report = renderReport(
      call,
      outcome,
      { expected, received: root, negated },
      chooseStyles(shared.host?.styles?.()),
    );
    throw pointAtCaller(new Error(report), method);
  }
}
/* eslint-enable @typescript-eslint/unbound-method */

/**
 * Starts a chain of assertions that hands unwrapped and narrowed values along. Each check counts toward
 * `expect.assertions`.
 *
 * @example
 * const port = expectThat('{"host": "localhost", "port": 8080}')
 *   .to(json(fields({ host: aString(), port: anInteger() })))
 *   .map((config) => config.port)
 *   .to(between(1, 65535)).value;
 * expect(port).toBe(8080);
 */
export function expectThat<Value>(value: Value): Chain<Value> {
  return new Link({ value, root: value, path: [], lists: new WeakMap() }) as unknown as Chain<Value>;
}

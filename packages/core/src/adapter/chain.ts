import { A_FUNCTION, A_STRING, onePattern, required } from '../engine/arguments.ts';
import { evaluate } from '../engine/evaluate.ts';
import type { Lists } from '../engine/lists.ts';
import { isFatal, misuse, pointAtCaller, refusePromise } from '../outcomes/errors.ts';
import { all, atPath, faultOf, type Outcome, outputOf } from '../outcomes/outcome.ts';
import { unwraps } from '../protocol/matcher.ts';
import { shared } from '../protocol/shared-state.ts';
import { renderReport } from '../report/report.ts';
import { chooseStyles } from '../report/styles.ts';
import type { Output } from '../types/output.ts';
import type { PatternFor } from '../types/pattern.ts';

/** A value under test. Each `to` and `toNot` asserts at once, so a chain needs no closing call. */
export interface Chain<Value, Parent = never> {
  /** The value, as the matchers so far have unwrapped and narrowed it. */
  readonly value: Value;
  /** Asserts that the value matches, and goes on with the pattern's output. */
  to<const Given>(pattern: PatternFor<Value, Given>): Chain<Output<Value, Given>, Parent>;
  /** Asserts that the value does not match. */
  toNot<const Given>(pattern: PatternFor<Value, Given>): Chain<Value, Parent>;
  /** Goes on with another value, under the same path. */
  map<Next>(transform: (value: Value) => Next): Chain<Next, Parent>;
  /** Goes on with a part of the value, and adds its name to the path. */
  project<Part>(name: string, accessor: (value: Value) => Part): Chain<Part, Chain<Value, Parent>>;
  /** Returns to the value that the last `project` started from. */
  unproject(): Parent;
  /** Runs every check that the function makes, and reports all their failures together. */
  all(checks: (chain: Chain<Value>) => unknown): Chain<Value, Parent>;
}

interface State {
  readonly value: unknown;
  /** What the report shows as context. */
  readonly root: unknown;
  readonly path: readonly string[];
  readonly parent?: Link;
  readonly lists: Lists;
  /** Inside `all`, where failures go. */
  readonly collected?: Outcome[];
  /** Inside `all`, a check before this one failed, so the value may not be what its type says. */
  readonly isDoubtful?: boolean;
  /** Inside `all`, there is no value to go on with. */
  readonly isLost?: boolean;
}

type Method = (...args: never[]) => unknown;

/* eslint-disable @typescript-eslint/unbound-method -- methods are passed only to cut the stack trace at them */
class Link {
  constructor(private readonly state: State) {}

  get value(): unknown {
    return this.state.value;
  }

  to(...given: unknown[]): Link {
    return this.assert(this.to, onePattern('to')(...given)[0], false);
  }

  toNot(...given: unknown[]): Link {
    return this.assert(this.toNot, onePattern('toNot')(...given)[0], true);
  }

  map(transform: unknown): Link {
    return this.derive(this.map, required('map', 'the argument', transform, A_FUNCTION), {});
  }

  project(name: unknown, accessor: unknown): Link {
    const path = [...this.state.path, required('project', 'the name', name, A_STRING)];
    return this.derive(this.project, required('project', 'the accessor', accessor, A_FUNCTION), { path, parent: this });
  }

  unproject(): Link {
    if (!this.state.parent) throw misuse('unproject', 'there is no projection to leave. Call project first.');
    return this.state.parent;
  }

  all(checks: unknown): Link {
    const collected: Outcome[] = [];
    const returned = required('all', 'the argument', checks, A_FUNCTION)(this.with({ collected, parent: undefined }));
    refusePromise('all', 'the function', returned);
    // A sub-chain that is kept and used later must not lose its failures.
    Object.freeze(collected);
    if (collected.length > 0) this.fail(this.all, all(collected), undefined, false);
    return this;
  }

  private with(changes: Partial<State>): Link {
    return new Link({ ...this.state, ...changes });
  }

  private assert(method: Method, pattern: unknown, isNot: boolean): Link {
    const { value, lists, path, isLost } = this.state;
    if (isLost) return this;
    shared.host?.countAssertion();
    const outcome = evaluate(value, pattern, { isNot, lists });
    if (outcome.pass) return this.with({ value: outputOf(outcome, value) });
    this.fail(method, atPath(path, outcome), pattern, isNot);
    return this.with({ isDoubtful: true, isLost: !isNot && unwraps(pattern) });
  }

  private derive(method: Method, compute: (value: unknown) => unknown, changes: Partial<State>): Link {
    if (this.state.isLost) return this.with(changes);
    try {
      return this.with({ ...changes, value: compute(this.state.value) });
    } catch (error) {
      if (isFatal(error)) throw error;
      if (!this.state.isDoubtful)
        this.fail(method, atPath(changes.path ?? this.state.path, faultOf({ kind: 'error', error })), undefined, false);
      return this.with({ ...changes, isLost: true });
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

import { print, printForSnapshot } from '../../print/value.ts';
import { pointAtCaller } from '../../protocol/errors.ts';
import { ASYMMETRIC, IS_BUN, type Spec, SPEC, specOf } from '../../protocol/matcher.ts';
import { isDuringSecondOpinion, shared } from '../../protocol/shared-state.ts';
import { renderReport } from '../../report/report.ts';
import { chooseStyles } from '../../report/styles.ts';
import { evaluate } from '../evaluate.ts';
import { certainReason, matchForDiff, recordMatch } from './recent-matches.ts';

const ORIGINAL: unique symbol = Symbol.for('matchwise.original');
const CALL = { opening: 'A matcher met an error in (', middle: '', argument: '' };

/**
 * Bun's diff prints a matcher's enumerable fields and calls no method, so a failure puts the description in `expects`.
 */
function showToBun(matcher: object): void {
  for (const key of [SPEC, ORIGINAL]) Object.defineProperty(matcher, key, { enumerable: false });
  // A spread copies only `expects` then, so that gets the mark by which `hasSpreadMatcher` knows it.
  Object.assign(matcher, { expects: Object.defineProperty([], SPEC, { value: undefined }) });
}

/** A factory returns this object. It holds the spec, and is an asymmetric matcher for the runners. */
export class MatcherObject {
  // These are functions because the runners copy everything else, and a copy must find its original.
  readonly [SPEC]: () => Spec;
  readonly [ORIGINAL]: () => MatcherObject;

  constructor(spec: Spec) {
    this[SPEC] = () => spec;
    this[ORIGINAL] = () => this;
    if (IS_BUN) showToBun(this);
    Object.freeze(this);
  }

  get $$typeof(): symbol {
    return ASYMMETRIC;
  }

  asymmetricMatch(value: unknown): boolean {
    const original = this[ORIGINAL]();
    // A runner copies a matcher only to build a diff. The verdict is settled, and a throw would replace the report.
    if (original !== this)
      return matchForDiff(this, original, value, () => evaluate(value, original, { isForMessage: true }));
    // The runner has asked this matcher already, so a second opinion that asks again is no new assertion.
    const isForMessage = isDuringSecondOpinion();
    const outcome = evaluate(value, this, { seekErrors: true, isForMessage });
    if (outcome.errored) {
      // An error must be thrown, since returning `false` would let `.not.toEqual` pass.
      const report = renderReport(
        CALL,
        outcome,
        { expected: original, received: value, negated: false },
        chooseStyles(shared.host?.styles?.()),
      );
      // eslint-disable-next-line @typescript-eslint/unbound-method -- only to cut the stack trace there
      throw pointAtCaller(new Error(report), MatcherObject.prototype.asymmetricMatch);
    }
    if (IS_BUN && !outcome.pass) (this as { expects?: string[] }).expects![0] = print(this);
    if (!isForMessage) recordMatch(this, value, outcome);
    return outcome.pass;
  }

  /** Returns the description without a reason. Snapshots hold this text, so it must never change. */
  toString(): string {
    return `<${printForSnapshot(this[ORIGINAL]())}>`;
  }

  toAsymmetricMatcher(): string {
    const reason = certainReason(this, this[ORIGINAL]());
    return reason === undefined ? this.toString() : `<${print(this[ORIGINAL]())}> ✗ ${reason}`;
  }

  /** `%j` in the title of a `test.each` calls this. */
  toJSON(): string {
    return this.toString();
  }

  getExpectedType(): string {
    return 'any';
  }

  /** Node's console and the first line of Vitest's message call these. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }

  [Symbol.for('chai/inspect')](): string {
    return this.toString();
  }
}

/** Keeps reasons out of snapshots. Only a copy, which a runner makes for a diff and never stores, may print one. */
export const SNAPSHOT_SERIALIZER = {
  test: (value: unknown): boolean => specOf(value) !== undefined && (value as MatcherObject)[ORIGINAL]() === value,
  serialize: (matcher: MatcherObject): string => matcher.toString(),
};

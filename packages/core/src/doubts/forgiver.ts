// A negative check passes whenever its pattern does not match, so a slip in the pattern makes a test that cannot fail.
//
// To find those, an assertion first runs in a forgiving way: under a negation, a mismatch that a slip of slips.ts
// explains counts as a match. Nearly always there is no such mismatch, and that walk gives the verdict. Otherwise the
// assertion runs again as written. If it passes as written and fails when forgiven, the pass is doubtful:
//
//   containsNone([{ type: 'rejected' }])  on  [{ type: 'rejected', error }]    forgiven: fails    as written: passes
//
// A slip in an alternative that was not needed changes neither verdict, so it raises no doubt.
import type { Comparer } from '../kinds/kind.ts';
import type { Doubts, Site } from '../protocol/context.ts';
import { isFatal } from '../protocol/errors.ts';
import { type Outcome, PASS } from '../protocol/outcome.ts';
import { type Role, roleOf } from '../protocol/roles.ts';
import type { Rules } from '../protocol/rules.ts';
import { type Bag, isObjectOrFunction } from '../values/objects.ts';
import type { Forgiven } from './doubt.ts';
import type { Slip } from './slip.ts';
import { isConfirmed, slipAt } from './slips.ts';
import { ACCEPTED_PROMISE, findersFor, NO_VERDICT, returnsNothing } from './value-slips.ts';

/** A whole value may just differ from its pattern, but an element, an argument or what was unwrapped is sought by it. */
const TAKES_PARTS: readonly (Role | undefined)[] = ['parts', 'arguments', 'json'];

/** What the forgiver needs of the walk. engine/walking/frame.ts documents the members of the frame. */
interface Host extends Comparer {
  readonly frame: {
    readonly matcher: unknown;
    readonly value: unknown;
    readonly isUnderNegation: boolean;
    readonly isSearching: boolean;
    isAsWritten: boolean;
    forgiven?: Forgiven;
  };
  readonly trail: { readonly top?: { readonly value: Bag } };
}

export class Forgiver implements Doubts {
  /** The walk may have gone otherwise than it would as written, so its verdict is of no use. */
  hasInterfered = false;

  constructor(private readonly host: Host) {}

  get isForgiving(): boolean {
    return this.host.frame.isUnderNegation && !this.host.frame.isAsWritten;
  }

  /** Gives a match in place of the mismatch of a value, if a slip explains that. */
  afterMismatch(value: unknown, pattern: unknown, rules: Rules, mismatch: Outcome): Outcome {
    // Most mismatches are two unlike primitives of one type, and no slip explains those.
    if (typeof value === typeof pattern && !isObjectOrFunction(pattern)) return mismatch;
    if (mismatch.errored || rules.isDerived || !this.isForgiving || this.host.inGraph) return mismatch;
    const finders = findersFor(pattern);
    if (finders.length === 0) return mismatch;
    const { matcher, isSearching } = this.host.frame;
    const role = rules.partial ? 'lookup' : roleOf(matcher);
    const site: Site = {
      written: pattern,
      found: value,
      isPart: TAKES_PARTS.includes(role),
      isShape: rules.partial,
      isInequality: role === undefined || role === 'existence',
      isCandidate: isSearching,
    };
    return this.forgives(site, slipAt(site, finders)) ? PASS : mismatch;
  }

  afterMissingKey({ written, found, key, rest, isListed }: Site, outcome: Outcome): Outcome {
    const { frame } = this.host;
    if (frame.isAsWritten || outcome.errored) return outcome;
    const isSuspect = frame.isUnderNegation ? !outcome.pass : roleOf(written) === 'absent';
    if (!isSuspect) return outcome;
    const site: Site = { written, found, key, rest, isListed, isCandidate: frame.isSearching };
    if (frame.isUnderNegation) return this.forgives(site, slipAt(site)) ? PASS : outcome;
    const slip = slipAt(site);
    // For a key that must be absent, it is enough that the key which was meant is there.
    return slip?.remedy && this.confirms(slip, () => true) ? this.refuse(slip, site) : outcome;
  }

  afterNoVerdict(test: object, mismatch: Outcome): Outcome {
    if (!this.isForgiving || !returnsNothing(test)) return mismatch;
    this.note(NO_VERDICT, { written: this.host.frame.matcher, found: this.host.frame.value });
    return PASS;
  }

  afterAcceptedPromise(): Outcome {
    const { matcher, value, isUnderNegation, isSearching, isAsWritten } = this.host.frame;
    if (isUnderNegation || isSearching || isAsWritten) return PASS;
    return this.refuse(ACCEPTED_PROMISE, { written: matcher, found: value });
  }

  asWritten(check: () => Outcome): Outcome {
    const { frame } = this.host;
    const outer = frame.isAsWritten;
    frame.isAsWritten = true;
    const outcome = check();
    frame.isAsWritten = outer;
    return outcome;
  }

  private forgives(site: Site, slip: Slip | undefined): boolean {
    if (!slip?.remedy || !this.confirms(slip, (value, pattern) => this.host.probe(value, pattern).pass)) return false;
    this.note(slip, site);
    return true;
  }

  /** Outside a negation, forgiving a slip turns a match into a mismatch. */
  private refuse(slip: Slip, site: Site): Outcome {
    this.note(slip, site);
    return this.host.fail({ expected: site.written, received: site.found });
  }

  private confirms(slip: Slip, matches: (value: unknown, pattern: unknown) => boolean): boolean {
    try {
      return isConfirmed(slip, matches);
    } catch (error) {
      if (!isFatal(error)) return false;
      // The walk as written may not meet this misuse or limit at all.
      this.hasInterfered = true;
      throw error;
    }
  }

  private note(slip: Slip, site: Site): void {
    const { frame, trail } = this.host;
    this.hasInterfered = true;
    frame.forgiven = { slip, site, holder: trail.top?.value, earlier: frame.forgiven };
  }
}

// A negative check passes whenever its pattern does not match, so a slip in the pattern makes a test that cannot fail.
//
// To find those, an assertion first runs in a forgiving way: under a negation, a mismatch that a slip of doubts/slips.ts
// explains counts as a match. Nearly always there is no such mismatch, and that walk gives the verdict. Otherwise the
// assertion runs again as written. If it passes as written and fails when forgiven, the pass is doubtful:
//
//   containsNone([{ type: 'rejected' }])  on  [{ type: 'rejected', error }]    forgiven: fails    as written: passes
//
// A slip in an alternative that was not needed changes neither verdict, so it raises no doubt.
import type { Comparer } from '../kinds/kind.ts';
import type { Doubts, Site } from '../protocol/context.ts';
import { isFatal } from '../protocol/errors.ts';
import { specOf } from '../protocol/matcher.ts';
import { type Outcome, PASS } from '../protocol/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import { type Bag, isObjectOrFunction } from '../values/objects.ts';
import type { Forgiven } from './doubt.ts';
import { isConfirmed, type Slip, slipAt } from './slips.ts';

/** The matchers whose patterns stand for an element, an argument or what was unwrapped. A whole value may just differ. */
const TAKES_PARTS = new Set([
  ...['containsNone', 'containsEach', 'containsInOrder', 'containsSequence', 'containedIn', 'consistsOf', 'elements'],
  ...['some', 'every', 'somewhere', 'calledWith', 'calls', 'json', 'throws'],
]);

/** What the forgiver needs of the walk. engine/walking/frame.ts documents the members of the frame. */
interface Host extends Comparer {
  readonly frame: {
    readonly matcher: unknown;
    readonly isUnderNegation: boolean;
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
    const isPart = !rules.partial && TAKES_PARTS.has(specOf(this.host.frame.matcher)?.definition.name ?? '');
    return this.forgives({ written: pattern, found: value, isPart }) ? PASS : mismatch;
  }

  afterMissingKey(site: Site, outcome: Outcome): Outcome {
    const { frame } = this.host;
    if (frame.isAsWritten || outcome.errored) return outcome;
    if (frame.isUnderNegation) return !outcome.pass && this.forgives(site) ? PASS : outcome;
    const slip = specOf(site.written)?.definition.name === 'absent' ? slipAt(site) : undefined;
    // For a key that must be absent, it is enough that the key which was meant is there.
    if (!slip || !this.confirms(slip, () => true)) return outcome;
    this.note(slip, site);
    return this.host.fail({ expected: site.written, received: site.found });
  }

  asWritten(check: () => Outcome): Outcome {
    const { frame } = this.host;
    const outer = frame.isAsWritten;
    frame.isAsWritten = true;
    const outcome = check();
    frame.isAsWritten = outer;
    return outcome;
  }

  private forgives(site: Site): boolean {
    const slip = slipAt(site);
    if (!slip || !this.confirms(slip, (value, pattern) => this.host.probe(value, pattern).pass)) return false;
    this.note(slip, site);
    return true;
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

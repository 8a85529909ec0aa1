import { fatal } from '../protocol/errors.ts';
import type { Outcome } from '../protocol/outcome.ts';
import type { Knowledge } from './trail.ts';

/** Nested checks from the start of a leg to the point where the next leg can take over. */
const HANDOVER = 80;
const LEG_LIMIT = 2 * HANDOVER;

const OUT_OF_STACK = fatal(
  new Error('A custom matcher caught an error that matchwise throws to itself. Let it through.'),
);

/** What a leg hands back. Without its knowledge, the outer part would search a graph all over again. */
export interface Baton {
  readonly outcome: Outcome;
  readonly knowledge: readonly Knowledge[];
}

interface Leg {
  readonly nesting: number;
  /** Restores the run's state to the start of the leg, and runs it. */
  readonly start: () => Baton;
  /** The outcomes of later legs, by the number of the handover that they started at. */
  readonly handedBack: Map<number, Baton>;
  readonly handover: number;
}

/**
 * Keeps deeply nested matchers from overflowing the stack. When checks nest too deep, the stack is dropped, the
 * deep part runs first on an empty one, and the outer part runs again and is handed that outcome.
 * Patterns of ordinary depth never get here.
 */
export class Relay {
  private legs: Leg[] | undefined;
  private legNesting = 0;
  private handovers = 0;
  private next: Leg | undefined;

  /** Whether a check at this nesting must go through `cross`. */
  concerns(nesting: number): boolean {
    const inLeg = nesting - this.legNesting;
    if (inLeg > LEG_LIMIT) throw OUT_OF_STACK;
    return inLeg === HANDOVER;
  }

  /** The outcome of this check if a later leg has found it. `restart` runs the check from its saved state. */
  cross(nesting: number, restart: () => Baton): Baton | undefined {
    const handover = this.handovers++;
    this.next = { nesting, start: restart, handedBack: new Map(), handover };
    return this.legs?.[this.legs.length - 1]!.handedBack.get(handover);
  }

  /** Carries on after a throw from the first attempt. `restart` runs the whole assertion afresh. */
  recover(thrown: unknown, restart: () => Baton): Outcome {
    if (thrown !== OUT_OF_STACK) throw thrown;
    const legs: Leg[] = (this.legs = [{ nesting: 0, start: restart, handedBack: new Map(), handover: 0 }]);
    for (;;) {
      const leg = legs[legs.length - 1]!;
      [this.legNesting, this.handovers] = [leg.nesting, 0];
      try {
        const baton = leg.start();
        legs.pop();
        if (legs.length === 0) return baton.outcome;
        legs[legs.length - 1]!.handedBack.set(leg.handover, baton);
      } catch (error) {
        if (error !== OUT_OF_STACK) throw error;
        legs.push(this.next!);
      }
    }
  }
}

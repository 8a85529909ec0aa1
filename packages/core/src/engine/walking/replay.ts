// Control flow, part 3 of 3: when matchers nest very deeply, unwind and replay.
//
// A matcher calls `this.check` and waits for the answer, so nested matchers use the stack, and a queue cannot help as
// it does for plain objects. Instead the nesting is cut into segments. For 200 levels of `fields({ next: fields(…) })`:
//
//   1. The check at level 80 notes where the walk stands, and goes on.
//   2. At level 161, a throw unwinds the whole stack.
//   3. The check at level 80 runs again on the empty stack, to its end. Its outcome is kept.
//   4. The assertion is replayed from the top. When it gets to that check, it is handed the outcome.
//
// So the outer matchers run twice. Patterns of ordinary depth never get to step 1.
import { fatal } from '../../protocol/errors.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import type { Frame } from './frame.ts';
import type { MemoContents } from './pair-memo.ts';
import type { Trail, TrailPosition } from './trail.ts';

/** How many nested checks lie between the start of a segment and the points where deeper segments can start. */
const SEGMENT_LENGTH = 80;

const UNWIND = fatal(new Error('A custom matcher caught an error that matchwise throws to itself. Let it through.'));

/** Holds all the state that a segment needs to start again. */
interface Checkpoint {
  readonly frame: Frame;
  readonly trail: TrailPosition;
}

interface Segment {
  readonly checkpoint: Checkpoint;
  readonly work: () => Outcome;
  /**
   * A boundary is a check at which a segment can start. This is its number within the enclosing segment, by which a
   * replay finds it again, since that meets the boundaries in the same order.
   */
  readonly number: number;
  /** The deeper segments that have finished, by number. Without their memo, a replay would search a graph again. */
  finished?: Map<number, { readonly outcome: Outcome; readonly memo: MemoContents }>;
}

export class Replay {
  private running: Segment | undefined;
  private startNesting = 0;
  private boundariesMet = 0;
  /** The segment that starts at the boundary that was met last. */
  private deeper: Segment | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly trail: Trail,
  ) {}

  /** Whether the check that is about to start must go through `runDeep`. */
  get isDeep(): boolean {
    return this.frame.nesting - this.startNesting >= SEGMENT_LENGTH;
  }

  /** Runs an outermost piece of work, and replays it as often as it takes. */
  run(work: () => Outcome): Outcome {
    const segments: Segment[] = [{ checkpoint: this.checkpoint(), work, number: 0 }];
    for (;;) {
      const segment = (this.running = segments[segments.length - 1]!);
      [this.startNesting, this.boundariesMet] = [this.frame.nesting, 0];
      try {
        const outcome = segment.work();
        segments.pop();
        if (segments.length === 0) return outcome;
        const finished = { outcome, memo: this.trail.memoContents() };
        (segments[segments.length - 1]!.finished ??= new Map()).set(segment.number, finished);
      } catch (error) {
        if (error !== UNWIND) throw error;
        segments.push(this.deeper!);
      }
      const { frame, trail } = segments[segments.length - 1]!.checkpoint;
      Object.assign(this.frame, frame);
      this.trail.returnTo(trail);
    }
  }

  runDeep(check: () => Outcome): Outcome {
    const nesting = this.frame.nesting - this.startNesting;
    if (nesting >= 2 * SEGMENT_LENGTH) throw UNWIND;
    if (nesting > SEGMENT_LENGTH) return check();
    const number = this.boundariesMet++;
    const finished = this.running!.finished?.get(number);
    if (finished) {
      this.trail.inherit(finished.memo);
      return finished.outcome;
    }
    this.deeper = { checkpoint: this.checkpoint(), work: check, number };
    return check();
  }

  private checkpoint(): Checkpoint {
    return { frame: { ...this.frame }, trail: this.trail.position() };
  }
}

// These are type tests, which `tsc` checks and nothing runs. A kind must say whether it is a record, and a record kind
// must list its parts, since the engine would otherwise compare it wrongly with other kinds.
import type { Kind } from './kind.ts';

declare const basics: Pick<Kind, 'compare' | 'print'>;
declare const parts: NonNullable<Kind['parts']>;

export const accepted: Kind[] = [
  { ...basics, isRecord: false },
  { ...basics, isRecord: false, isWhole: true },
  { ...basics, isRecord: true, parts },
];

// @ts-expect-error -- `isRecord` is missing.
export const undecided: Kind = { ...basics };

// @ts-expect-error -- `parts` does not stand in for `isRecord`.
export const undecidedWithParts: Kind = { ...basics, parts };

// @ts-expect-error -- A record kind needs `parts`.
export const recordWithoutParts: Kind = { ...basics, isRecord: true };

// @ts-expect-error -- A record kind is compared by its parts, so it cannot be whole.
export const wholeRecord: Kind = { ...basics, isRecord: true, parts, isWhole: true };

// The usual slips in a pattern serve both directions. When a check fails, a slip is the hint beside the mismatch. When
// a negative check holds, forgiver.ts tries what was meant, and doubts the pass if that matches. The slips themselves
// stand in value-slips.ts and key-slips.ts.
import type { Site } from '../protocol/context.ts';
import { OF_KEYS } from './key-slips.ts';
import type { Finder, Meant, Slip } from './slip.ts';
import { findersFor } from './value-slips.ts';

export { FURTHER_KEYS } from './slip.ts';

/** Never throws: looking for a slip must not change a verdict or spoil a report. */
export function slipAt(site: Site, finders?: readonly Finder[]): Slip | undefined {
  try {
    for (const find of finders ?? ('key' in site ? OF_KEYS : findersFor(site.written))) {
      const slip = find(site);
      if (slip) return slip;
    }
  } catch {
    // A proxy or a getter has refused to be looked at.
  }
  return undefined;
}

/** The walk or the report for which a hint is worded. */
interface Audience {
  readonly isSecondOpinion?: boolean;
}

/** Advice on a looser check, or an empty text in a second opinion, where it would weaken the user's test. */
export function advice({ isSecondOpinion }: Audience, text: string): string {
  return isSecondOpinion ? '' : text;
}

/** The hint for a mismatch in a report. */
export function hintAt(audience: Audience, site: Site): string | undefined {
  const slip = slipAt(site);
  if (!slip || (slip.isLooser && audience.isSecondOpinion)) return undefined;
  return slip.hint + advice(audience, slip.advice ?? '');
}

/** Whether what was meant would have matched. */
export function isConfirmed(slip: Slip, matches: (...comparison: Meant) => boolean): boolean {
  const meant = slip.meant();
  return typeof meant === 'boolean' ? meant : meant.some((comparison) => matches(...comparison));
}

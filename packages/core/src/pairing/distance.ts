// How far a failed match is from passing.
import { type Fault, type Outcome, rootFinding } from '../protocol/outcome.ts';
import { isArray } from '../values/intrinsics.ts';
import { isPlainObject } from '../values/objects.ts';

const MAX_WEIGHT = 10;
const MAX_FAULTS_WEIGHED = 200;

/** The parts of a value, itself included, as far as they are worth counting. */
function sizeOf(value: unknown): number {
  const parts = [value];
  try {
    for (const part of parts)
      if (parts.length < MAX_WEIGHT && (isArray(part) || isPlainObject(part)))
        parts.push(...Object.values(part).slice(0, MAX_WEIGHT));
  } catch {
    // What was counted is enough.
  }
  return Math.min(parts.length, MAX_WEIGHT);
}

/** A whole object that is missing is one mismatch, but weighs more than a wrong field. */
function weightOf(fault: Fault): number {
  let weight = fault.count;
  const pending = [fault];
  for (let seen = 0; seen < pending.length && seen < MAX_FAULTS_WEIGHED; seen++) {
    const { finding, parts = [] } = pending[seen]!;
    if (finding && !finding.nested)
      weight += sizeOf(finding.kind === 'unexpected' ? finding.received : finding.expected) - 1;
    pending.push(...parts.slice(0, MAX_FAULTS_WEIGHED));
  }
  return weight;
}

/** How far a failure is from a match. One about the value as a whole tells nothing, so it is the farthest. */
export function distanceOf(outcome: Outcome): number {
  if (outcome.pass) return Infinity;
  const finding = rootFinding(outcome);
  const isAboutTheWhole =
    finding?.kind === 'mismatch' && !finding.message && !finding.nested && (outcome as Fault).count === 1;
  return isAboutTheWhole ? Infinity : weightOf(outcome as Fault);
}

export function hasTellingParts(outcome: Outcome): boolean {
  return distanceOf(outcome) < Infinity;
}

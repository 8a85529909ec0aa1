// Gathers similar mismatches into groups, so that 300 rows with a wrong city do not crowd out the one with a wrong zip.
import { printThrown } from '../print/thrown.ts';
import { print } from '../print/value.ts';
import { isAsymmetric, specOf } from '../protocol/matcher.ts';
import type { Fault, Finding, Outcome } from '../protocol/outcome.ts';
import { dataOf } from '../values/keys.ts';
import { isObject } from '../values/objects.ts';
import { type ResolvedStep, resolvePath } from '../values/paths.ts';
import { causeOf, entriesOf, type Entry, ROOT } from './entries.ts';

const MIN_GROUP = 5;
const MAX_VOTERS = 101;
const MAX_NESTED_COMPARED = 3;
/** Beyond this, grouping would take longer than the assertion did. */
const MAX_GROUPED = 200_000;

export interface Group {
  readonly entries: readonly Entry[];
  /** The path of each entry. For a left-over pattern, that is the path of the difference in its closest element. */
  readonly places: readonly (readonly ResolvedStep[])[];
  /** All entries expect the same, and have received the same. */
  readonly isUniform: boolean;
  /** The index of the entry whose number is the furthest from its target, if they are numbers. */
  readonly worst?: number;
}

interface Member {
  readonly entry: Entry;
  readonly position: number;
  readonly place: ResolvedStep[];
  readonly finding?: Finding;
  /** The entry is a summary, and all others with its signature have the same cause. */
  readonly hasCause?: boolean;
}

function typeOf(value: unknown): string {
  return value === null ? 'null' : typeof value;
}

/** Two findings get the same text if they have the same key at the same depth, and are wrong in the same way. */
function signatureOf(place: readonly ResolvedStep[], { kind, received, message, negated }: Finding): string {
  let depthOfKey = place.length - 1;
  while (depthOfKey >= 0 && typeof place[depthOfKey] !== 'string') depthOfKey--;
  const key = depthOfKey === -1 ? '' : `${depthOfKey},${place[depthOfKey] as string}`;
  return `${place.length},${key},${kind},${typeOf(received)},${message !== undefined},${negated}`;
}

function classify(entry: Entry, position: number): [signature: string, member: Member] {
  const own = { entry, position, place: resolvePath(entry.steps) };
  if (!('finding' in entry)) {
    const cause = causeOf(entry.wording);
    return cause === undefined
      ? [`alone ${position}`, own]
      : [`${own.place.length},${cause}`, { ...own, hasCause: true }];
  }
  const nested = entry.finding.nested as Fault | undefined;
  if (!nested || nested.pass)
    return [signatureOf(own.place, entry.finding), { entry, position, place: own.place, finding: entry.finding }];
  if (nested.count > MAX_NESTED_COMPARED) return [`${signatureOf(own.place, entry.finding)} many`, own];
  const inner: ReturnType<typeof classify>[] = [];
  for (const each of entriesOf(nested, entry, false)) inner.push(classify(each, position));
  const { place, finding } = inner.length === 1 ? inner[0]![1] : (own as Member);
  return [`in ${inner.map(([signature]) => signature).join(';')}`, { entry, position, place, finding }];
}

function areSame(a: Member, b: Member): boolean {
  const [first, second] = [a.finding, b.finding];
  if (!first || !second || !Object.is(first.received, second.received)) return false;
  if (first.kind === 'error' && printThrown(first.error) !== printThrown(second.error)) return false;
  return (
    Object.is(first.expected, second.expected) ||
    (isObject(first.expected) && print(first.expected) === print(second.expected))
  );
}

/** Takes a sample, since comparing two members may print both. An irrational stride cannot follow a period in the data. */
function votersAmong(members: readonly Member[]): readonly Member[] {
  if (members.length <= MAX_VOTERS) return members;
  return Array.from(
    { length: MAX_VOTERS },
    (_, turn) => members[Math.floor(((turn * Math.SQRT2) % 1) * members.length)]!,
  );
}

/** Returns the members that are the same as most others, found by Boyer and Moore's majority vote. */
function majorityOf(members: readonly Member[]): Member[] {
  const voters = votersAmong(members);
  let [candidate, votes] = [members[0]!, 0];
  for (const voter of voters) {
    if (votes === 0) candidate = voter;
    votes += areSame(candidate, voter) ? 1 : -1;
  }
  if (4 * voters.filter((voter) => areSame(candidate, voter)).length < voters.length) return [];
  const same = members.filter((member) => areSame(candidate, member));
  return same.length >= MIN_GROUP && 2 * same.length >= members.length ? same : [];
}

/** Returns the number in `near` or in the runners' `closeTo`, and any other pattern as it is. */
function targetOf(pattern: unknown): unknown {
  try {
    const spec = specOf(pattern);
    if (spec) return spec.definition.name === 'near' ? spec.args[0] : undefined;
    return isAsymmetric(pattern) && 'precision' in pattern ? dataOf(pattern, 'sample') : pattern;
  } catch {
    // A proxy has thrown, and a report must not.
    return undefined;
  }
}

function distanceOf({ finding }: Member): number {
  const target = targetOf(finding?.expected);
  const received = finding?.received;
  if (typeof target !== 'number' || typeof received !== 'number' || finding?.negated) return 0;
  return Number.isNaN(received) ? Infinity : Math.abs(received - target);
}

/** Returns the index of the member that is the furthest off, or `undefined` unless it is well beyond the first. */
function furthestOff(members: readonly Member[]): number | undefined {
  const distances = members.map(distanceOf);
  const worst = distances.reduce((best, distance, index) => (distance > distances[best]! ? index : best), 0);
  return distances[worst]! > 1.5 * distances[0]! ? worst : undefined;
}

/** Entries that differ in their values are grouped only if the report has no room for each. */
export function groupsOf(outcome: Outcome, maxEntries: number): Group[] {
  const bySignature = new Map<string, Member[]>();
  let count = 0;
  for (const entry of entriesOf(outcome, ROOT, true)) {
    const [signature, member] = classify(entry, count);
    const members = bySignature.get(signature);
    if (members) members.push(member);
    else bySignature.set(signature, [member]);
    if (++count === MAX_GROUPED) break;
  }
  const uniform: Member[][] = [];
  const varied = [...bySignature.values()].map((members) => {
    const same = new Set(members[0]!.hasCause ? members : members.length < MIN_GROUP ? [] : majorityOf(members));
    if (same.size > 0) uniform.push([...same]);
    return members.filter((member) => !same.has(member));
  });
  const isCrowded = varied.reduce((sum, { length }) => sum + length, uniform.length) > maxEntries;
  const rest = varied.flatMap((members) =>
    isCrowded && members.length >= MIN_GROUP ? [members] : members.map((member) => [member]),
  );
  const isUniform = new Set(uniform);
  return [...uniform, ...rest]
    .sort((a, b) => a[0]!.position - b[0]!.position)
    .map((members) => ({
      entries: members.map(({ entry }) => entry),
      places: members.map(({ place }) => place),
      isUniform: isUniform.has(members),
      worst: furthestOff(members),
    }));
}

// Words the failures for missing and unexpected keys, and guesses which key the test meant.
import { advice, FURTHER_KEYS } from '../doubts/slips.ts';
import { groupByName } from '../kinds/parameters.ts';
import { suggestName } from '../print/near-name.ts';
import { describeAll } from '../print/patterns.ts';
import { DEFAULT_WIDTH, joinWithin } from '../print/text.ts';
import { print } from '../print/value.ts';
import { inner, type MatchContext } from '../protocol/context.ts';
import type { Formatter } from '../protocol/formatter.ts';
import { specOf } from '../protocol/matcher.ts';
import { all, type Fault, type Finding, type Outcome, PASS, wrap } from '../protocol/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import { isArray } from '../values/intrinsics.ts';
import { classGetters, dataOf, isOwnEnumerable, ownKeys } from '../values/keys.ts';
import { type Bag, isObject, isPlainObject } from '../values/objects.ts';
import { summarized } from './entries.ts';
import { resolveText } from './finding.ts';

const MAX_KEYS_SEARCHED = 200;
const MAX_NOTES = 20;
/** Beyond this many characters, unexpected keys are listed without their values. */
const MAX_WITH_VALUES = 120;

/** Finds the key of a nested object that has all these keys, such as the `data` of a response. */
function holderOf(object: object, keys: readonly PropertyKey[]): PropertyKey | undefined {
  const hasAll = (part: unknown): boolean =>
    isObject(part) && !isArray(part) && keys.every((key) => isOwnEnumerable(part, key));
  try {
    return ownKeys(object)
      .slice(0, MAX_KEYS_SEARCHED)
      .find((name) => hasAll(dataOf(object, name)));
  } catch {
    // A hint must not turn a mismatch into an error.
    return undefined;
  }
}

/** The fault of one key, with the finding that stands directly under it, if any. */
type KeyFault = Fault & { readonly step: PropertyKey };

const findingOf = ({ parts }: KeyFault): Finding | undefined => parts?.[0]?.finding;
const keysOf = (faults: readonly KeyFault[]): PropertyKey[] => faults.map(({ step }) => step);

/** Grouping asks each entry for its cause, so this must be quick, and prints nothing. */
function causeOf(problem: string, faults: readonly KeyFault[]): string {
  return JSON.stringify([problem, ...keysOf(faults).map(String)]);
}

function isMissing(fault: KeyFault): boolean {
  const finding = findingOf(fault);
  return finding?.kind === 'missing' && !finding.message;
}

function isSurplus(fault: KeyFault): boolean {
  return typeof fault.step !== 'number' && findingOf(fault)?.kind === 'unexpected';
}

/** Makes one entry of missing keys, with a line for each explanation that their notes give. */
function sayMissing(object: Bag, faults: readonly KeyFault[]): Outcome {
  const lines = (): string[] => {
    const keys = keysOf(faults);
    const holder = holderOf(object, keys);
    if (holder !== undefined)
      return [
        `The keys ${describeAll(keys)} are missing here. They stand one level further in, under ${print(holder)}.`,
      ];
    const notes = faults
      .slice(0, MAX_NOTES)
      .map((fault) => resolveText(findingOf(fault)!.note, () => '', DEFAULT_WIDTH));
    const byNote = groupByName(keys.map((key, index) => [notes[index] ?? '', key]));
    return Array.from(byNote, ([note, group]) => {
      const names = [group].flat();
      return `Missing ${names.length > 1 ? 'keys' : 'key'}: ${describeAll(names)}${note && ` (${note})`}`;
    });
  };
  const write: Formatter = (_, writer) => writer.line(lines().join('\n'));
  return summarized(all(faults), undefined, object, write, () => causeOf('missing', faults));
}

/** The hint is part of the cause, since a group shows only its first entry. */
function saySurplus(object: Bag, faults: readonly KeyFault[], hint: unknown): Outcome {
  const write: Formatter = (_, writer) => {
    const shown = faults.slice(0, MAX_NOTES).map((fault) => [fault.step, findingOf(fault)!.received] as const);
    const withValues = print(Object.fromEntries(shown), 2 * DEFAULT_WIDTH);
    writer.line(`Unexpected keys: ${withValues.length <= MAX_WITH_VALUES ? withValues : describeAll(keysOf(faults))}`);
  };
  return summarized(all(faults), undefined, object, write, () => causeOf(hint ? 'unlisted' : 'unexpected', faults));
}

/** Whether the test has asked for every key, so that a hint about `fields` would miss its point. */
function isMeantWhole(context: MatchContext, pattern: Bag, { exact, isDerived }: Rules): boolean {
  const name = specOf(inner(context).currentMatcher)?.definition.name;
  return exact || isDerived || name === 'equalTo' || name === 'changedFrom' || !isPlainObject(pattern);
}

/** Joins the outcomes of an object's keys. Many keys that are missing, or unexpected, have one cause and one entry. */
export function explainKeys(
  context: MatchContext,
  value: Bag,
  pattern: Bag,
  outcomes: readonly Outcome[],
  rules: Rules,
): Outcome {
  const joined = all(outcomes);
  if (joined.pass || !context.explaining) return joined;
  // One wrong value is by far the commonest failure, and needs only one layer for its key and its record.
  const only = joined as KeyFault;
  if (only.step !== undefined && !isSurplus(only))
    return wrap(only.parts![0]!, { step: only.step, record: { value, pattern, wrongKeys: [only.step] } });
  const faults: KeyFault[] = [];
  for (const fault of outcomes as KeyFault[]) {
    // The unexpected keys come joined in one outcome.
    const ofKeys = fault.step === undefined ? (fault.parts ?? [fault]) : [fault];
    if (!fault.pass) for (const each of ofKeys) faults.push(each as KeyFault);
  }
  const [missing, surplus] = [faults.filter(isMissing), faults.filter(isSurplus)];
  const record = { value, pattern, wrongKeys: keysOf(faults) };
  if (missing.length < 2 && surplus.length === 0) return wrap(joined, { record });
  const keyCount = ownKeys(pattern).length;
  const hasOneCause =
    missing.length > 2 || (missing.length === 2 && (keyCount === 2 || holderOf(value, keysOf(missing)) !== undefined));
  const hint =
    surplus.length === faults.length &&
    keyCount > 0 &&
    !isMeantWhole(context, pattern, rules) &&
    advice(inner(context), FURTHER_KEYS);
  const outcome = all([
    hasOneCause ? sayMissing(value, missing) : PASS,
    ...faults.filter((fault) => !(hasOneCause && isMissing(fault)) && !(surplus.length > 1 && isSurplus(fault))),
    surplus.length > 1 ? saySurplus(value, surplus, hint) : PASS,
  ]);
  return wrap(outcome, { reason: hint || undefined, record });
}

/**
 * Makes the note for a missing key. It names a nested object that has the key, or a similar key that `shape` does not
 * list, or else all the keys of the object.
 */
export function nearKey(key: PropertyKey, object: object, shape: object = {}): () => string {
  return () => {
    if (isArray(object)) return 'the value is an array';
    const holder = holderOf(object, [key]);
    if (holder !== undefined) return `it stands one level further in, under ${print(holder)}`;
    const keys = [...ownKeys(object), ...classGetters(object)];
    const unlisted = keys.filter((name) => !isOwnEnumerable(shape, name));
    return suggestName(key, unlisted) || listKeys(object, keys);
  };
}

function listKeys(object: object, keys: readonly PropertyKey[]): string {
  if (keys.length === 0) return isPlainObject(object) ? 'the object is empty' : '';
  return `the object has ${joinWithin(keys.length, (index) => print(keys[index], 40), 100)}`;
}

export function unexpectedKey(context: MatchContext, received: unknown): Outcome {
  return context.fail({
    kind: 'unexpected',
    received,
    message: () => `Unexpected key, with the value ${print(received)}`,
  });
}

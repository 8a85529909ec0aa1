import { type Bag, callMethod, classNameOf, hasMethods, isIterable } from '../values/objects.ts';
import { printedFields } from './instance-print.ts';
import { compareInstances } from './instance.ts';
import type { Kind } from './kind.ts';
import { fieldsOf } from './record.ts';

/** Says whether a result is a success, and under which key it has its value or its error. */
export interface Side {
  readonly isOk: boolean;
  readonly key: string;
}

/** Maps the `_tag` of a result of Effect or fp-ts to the keys that may hold its value or its error. */
const SIDES_BY_TAG = new Map<unknown, { isOk: boolean; keys: string[] }>([
  ['Right', { isOk: true, keys: ['right'] }],
  ['Left', { isOk: false, keys: ['left'] }],
  ['Success', { isOk: true, keys: ['success', 'value'] }],
  ['Failure', { isOk: false, keys: ['failure', 'cause'] }],
]);

/** Reads a result of any library, or a plain object such as `{ ok, value }`. Returns `undefined` for other objects. */
export function sideOf(result: Bag): Side | undefined {
  const { status, ok, success, _tag: tag } = result;
  if (status === 'fulfilled' && 'value' in result) return { isOk: true, key: 'value' };
  if (status === 'rejected' && 'reason' in result) return { isOk: false, key: 'reason' };
  if (hasMethods(result, 'isOk', 'isErr'))
    return callMethod(result, 'isOk') === true ? { isOk: true, key: 'value' } : { isOk: false, key: 'error' };
  const tagged = SIDES_BY_TAG.get(tag);
  const key = tagged?.keys.find((name) => name in result);
  // In `{ _tag: 'Success', success: true, data }`, `success` is a flag. In Effect's Result it is the value.
  if (key !== undefined && !(key === 'success' && 'data' in result)) return { isOk: tagged!.isOk, key };
  if (typeof ok === 'boolean') return { isOk: ok, key: ok ? 'value' : 'error' };
  if (typeof success !== 'boolean') return undefined;
  const isValibots = typeof result.typed === 'boolean' && 'output' in result;
  return { isOk: success, key: isValibots ? (success ? 'output' : 'issues') : success ? 'data' : 'error' };
}

function nameOf(result: Bag): string {
  return typeof result._tag === 'string' ? result._tag : classNameOf(result);
}

/** Covers the results and options that are iterable for the sake of `yield*`, and would else count as collections. */
export const RESULT: Kind = {
  isRecord: false,
  recognises: (value) =>
    isIterable(value) &&
    (hasMethods(value, 'isOk', 'isErr') ||
      SIDES_BY_TAG.has(value._tag) ||
      value._tag === 'Some' ||
      value._tag === 'None'),
  isNoCollection: true,

  compare(comparer, value, pattern, rules) {
    const [side, expectedSide] = [sideOf(value), sideOf(pattern)];
    if (nameOf(value) !== nameOf(pattern) || side?.isOk !== expectedSide?.isOk) return comparer.differ(value, pattern);
    // The value or error is compared first, so that a mismatch has the key that users know and not an internal field.
    const keys = side && side.key === expectedSide?.key ? [side.key] : [];
    const ofPayload = comparer.byKeys({ holder: value, keys }, { holder: pattern, keys }, rules);
    const isAllItHolds = keys.length > 0 && fieldsOf(value).keys.length === 1 && fieldsOf(pattern).keys.length === 1;
    return !ofPayload.pass || isAllItHolds ? ofPayload : compareInstances(comparer, value, pattern, rules, true);
  },

  print(value, pen) {
    const key = sideOf(value)?.key ?? ('value' in value ? 'value' : undefined);
    if (key !== undefined) return `${pen.text(nameOf(value))}(${pen.part(value[key])})`;
    return value._tag === 'None' ? 'None' : `${pen.text(nameOf(value))} ${pen.fields(printedFields(fieldsOf(value)))}`;
  },

  parts: fieldsOf,
  indexBy: (value) => [sideOf(value)?.key ?? 'value'],
};

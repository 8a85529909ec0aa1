import type { MatchContext } from '../protocol/context.ts';
import { isMatcher } from '../protocol/matcher.ts';
import { EQUAL, type Rules, rulesAt } from '../protocol/rules.ts';
import { isSameClass } from '../values/classes.ts';
import { MISSING } from '../values/keys.ts';
import { isFilledByUs, originalField, wasMutated } from '../values/mutations.ts';
import type { Bag } from '../values/objects.ts';

/**
 * Two instances of one class do not differ in a field that was equal until our own call of a getter changed it. This
 * makes the test for such a field, or gives `undefined` if there can be none. Against anything but an instance of the
 * same class, each field counts as it is now.
 */
export function excusedFields(
  context: MatchContext,
  value: Bag,
  pattern: Bag,
  rules: Rules = EQUAL,
): ((key: PropertyKey) => boolean) | undefined {
  if (!(wasMutated(value) || wasMutated(pattern)) || !isSameClass(value, pattern)) return undefined;
  return (key) => {
    if (!isFilledByUs(value, key) && !isFilledByUs(pattern, key)) return false;
    const sides = [originalField(value, key), originalField(pattern, key)];
    const [before, expected] = rules.strict ? sides : sides.map((field) => (field === MISSING ? undefined : field));
    return !isMatcher(expected) && context.probe(before, expected, rulesAt(rules, key)).pass;
  };
}

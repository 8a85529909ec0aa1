import { PASS } from '../protocol/outcome.ts';
import { isIgnored, isOrderFree, rulesAt } from '../protocol/rules.ts';
import { type Bag, hasMethods, isIterable } from '../values/objects.ts';
import { comparePlain } from '../values/order.ts';
import type { Kind } from './kind.ts';

type Parameter = readonly [name: string, value: unknown];

function variantOf(value: Bag): 'headers' | 'query' | 'form' {
  if (!hasMethods(value, 'getAll') || hasMethods(value, 'getSetCookie')) return 'headers';
  return hasMethods(value, 'sort') ? 'query' : 'form';
}

/** Headers list their names in lower case and sorted. Not every polyfill does that itself. */
function parametersIn(parameters: Bag): Parameter[] {
  const list = [...(parameters as unknown as Iterable<Parameter>)];
  if (variantOf(parameters) !== 'headers') return list;
  return list.map(([name, value]): Parameter => [name.toLowerCase(), value]).sort(([a], [b]) => comparePlain(a, b));
}

/** Groups the values by name. A name that occurs more than once gets an array. */
export function groupByName(parameters: Iterable<Parameter>): Map<string, unknown> {
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of parameters) {
    const list = lists.get(name);
    if (list) list.push(value);
    else lists.set(name, [value]);
  }
  return new Map(Array.from(lists, ([name, list]) => [name, list.length === 1 ? list[0] : list]));
}

const byName = (parameters: Bag): Map<string, unknown> => groupByName(parametersIn(parameters));

/** Covers Headers, URLSearchParams and FormData. Two are equal if they have the same entries in the same order. */
export const PARAMETERS: Kind = {
  isRecord: false,
  tags: ['URLSearchParams', 'Headers', 'FormData'],
  recognises: (value) => isIterable(value) && hasMethods(value, 'append', 'get', 'has', 'set', 'entries'),

  compare(comparer, value, pattern, rules) {
    if (variantOf(value) !== variantOf(pattern)) return comparer.differ(value, pattern);
    const ofEntries = comparer.asMaps(byName(value), byName(pattern), rules);
    if (!ofEntries.pass || isOrderFree(rules)) return ofEntries;
    const [names, patternNames] = [value, pattern].map((parameters) =>
      parametersIn(parameters)
        .map(([name]) => name)
        .filter((name) => !isIgnored(rulesAt(rules, name))),
    );
    return names!.every((name, index) => name === patternNames![index])
      ? PASS
      : comparer.fail({ received: value, expected: pattern, note: 'the same entries, in another order' });
  },

  print: (value, pen) => `${pen.name(value)} ${pen.entries(byName(value))}`,
  entries: byName,
  entryKey: (value, key) => (typeof key === 'string' && variantOf(value) === 'headers' ? key.toLowerCase() : key),
  members: byName,
};

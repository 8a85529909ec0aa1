import { A_BOOLEAN, atMost, optionsOf, required, requirement } from '../../engine/authoring/arguments.ts';
import { checkPattern } from '../../engine/authoring/check-pattern.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { checkMissingAt } from '../../engine/equality/blind-spots.ts';
import { nearEntry } from '../../engine/equality/maps.ts';
import { pairUp } from '../../engine/equality/pair-up.ts';
import { entriesIn, isMap, kindOf } from '../../kinds/kind-of.ts';
import type { AnyMap } from '../../kinds/kind.ts';
import { entryStep } from '../../print/path.ts';
import { DEFAULT_WIDTH, joinWithin } from '../../print/text.ts';
import { print } from '../../print/value.ts';
import type { MatchContext } from '../../protocol/context.ts';
import { alwaysChecks, partAt, safeOnPlainData } from '../../protocol/hints.ts';
import { isAsymmetric } from '../../protocol/matcher.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { projectionOf, UNKNOWN } from '../../protocol/projection.ts';
import { inRole } from '../../protocol/roles.ts';
import { EXACT, PARTIAL, type Rules } from '../../protocol/rules.ts';
import { matchWithWitnesses } from '../../report/explain-elements.ts';
import { unexpectedKey } from '../../report/explain-keys.ts';
import type { Collection, Matcher, Unchecked } from '../../types/matcher.ts';
import type { AnythingIfGeneric, Fields, MapPattern, Parameter, Pattern } from '../../types/pattern.ts';
import { ownKeys } from '../../values/keys.ts';
import { type Bag, isObject, isPlainObject } from '../../values/objects.ts';
import { equalTo } from '../values/equal-to.ts';
import type { FieldsOptions } from './fields.ts';

type ParameterShape<Entry> =
  Readonly<Record<string, Pattern<Entry | Entry[]>>> | ReadonlyMap<string, Pattern<Entry | Entry[]>>;

type EntryShape<Value, Given> = unknown extends Value
  ? object
  : Value extends { append: unknown; has: unknown }
    ? ParameterShape<Value extends Collection<readonly [string, infer Entry]> ? Entry : unknown>
    : Value extends ReadonlyMap<infer Key, infer Entry>
      ? Fields<Record<Key & PropertyKey, Entry>, Given> | MapPattern<Key, Entry, Given>
      : never;

export type EntriesFor<Value, Given> = Parameter<
  Given,
  EntryShape<Value, never> | AnythingIfGeneric<Value>,
  EntryShape<Value, Given> | AnythingIfGeneric<Value>
>;

const A_SHAPE = requirement<Bag | AnyMap>(
  'a record or a Map of keys and patterns',
  (value) => isMap(value) || (isPlainObject(value) && !isAsymmetric(value)),
);

const isName = (key: unknown): key is string | number => typeof key === 'string' || typeof key === 'number';

/** The index knows a key in lower case, since Headers ignore its case. */
const nameOf = (key: string | number): string => `${key}`.toLowerCase();

/** Gives the entries as a record. A name that two keys share is `UNKNOWN`. */
const BY_NAME = projectionOf((value) => {
  const record = Object.create(null) as Bag;
  for (const [key, part] of entriesIn(value) ?? []) {
    if (isName(key)) record[nameOf(key)] = nameOf(key) in record ? UNKNOWN : part;
  }
  return record;
});

/** A key that is an object has to be searched for, and then the literals decide which entries are read. */
function checksOfEntries(listed: [unknown, unknown][], exact: boolean): object[] | undefined {
  if (listed.some(([key]) => isObject(key))) return undefined;
  return listed.map(([key, pattern]) => partAt([key as PropertyKey], pattern, exact ? EXACT : PARTIAL));
}

function checkByKey(
  context: MatchContext,
  map: AnyMap,
  shape: AnyMap,
  key: unknown,
  pattern: unknown,
  rules: Rules,
): Outcome {
  return context.at(
    entryStep(key),
    map.has(key)
      ? context.check(map.get(key), pattern, rules)
      : checkMissingAt(
          context,
          { written: pattern, found: map, key, isListed: (other) => shape.has(other) },
          nearEntry(key, map, shape),
        ),
  );
}

/**
 * A listed key that is an object cannot be looked up, so its entry is paired with one whose key equals it, and is missing
 * if there is none. The keys of the map that were paired are taken out of `unused`.
 */
function checkByEquality(
  context: MatchContext,
  map: AnyMap,
  listed: [unknown, unknown][],
  unused: Set<unknown>,
  rules: Rules,
): Outcome[] {
  const keys = [...unused];
  const outcomes: Outcome[] = [];
  const wanted: unknown[] = [];
  for (const [key, pattern] of listed) {
    const probes = keys.map((candidate) => context.probe(candidate, key));
    if (probes.some((probe) => probe.pass)) wanted.push([equalTo(key), pattern]);
    else
      outcomes.push(context.at(entryStep(key), probes.find((probe) => probe.errored) ?? context.checkMissing(pattern)));
  }
  const { outcome, partners } = pairUp(
    context,
    keys.map((key) => [key, map.get(key)]),
    wanted,
    { everyPattern: true, everyElement: false },
    rules,
  );
  for (const partner of partners) if (partner !== -1) unused.delete(keys[partner]);
  return [...outcomes, outcome];
}

/**
 * Like `fields`, for a Map, Headers, URLSearchParams or FormData. The shape is a record or a Map.
 * Header names ignore case, and a repeated parameter is an array.
 *
 * @example
 * const query = new URLSearchParams('page=2&tag=tea&tag=milk');
 * expect(query).toMatchPattern(entries({ page: '2', tag: ['tea', 'milk'], sort: absent() }));
 */
export const entries: <Value = Unchecked, const Given = unknown>(
  shape: EntriesFor<Value, Given>,
  options?: FieldsOptions,
) => Matcher<object, unknown, Value> = withSignature(
  defineMatcher({
    name: 'entries',
    ...inRole('entries'),
    implies: (listed) =>
      listed.flatMap(([key, pattern]) => (isName(key) ? [partAt([BY_NAME, nameOf(key)], pattern)] : [])),
    ...alwaysChecks(checksOfEntries),
    ...safeOnPlainData((listed: [unknown, unknown][]) => listed.flat()),
    needs: {
      noun: 'a Map, Headers, URLSearchParams or FormData',
      test: (value) => isObject(value) && kindOf(value).entries !== undefined,
    },
    prepare(...given: unknown[]): [listed: [unknown, unknown][], exact: boolean] {
      atMost('entries', 2, given);
      const shape = required('entries', 'the shape', given[0], A_SHAPE);
      checkPattern('entries', shape);
      const listed = isMap(shape) ? [...shape] : ownKeys(shape).map((key): [unknown, unknown] => [key, shape[key]]);
      return [listed, optionsOf('entries', given[1], { exact: A_BOOLEAN }).exact ?? false];
    },
    describe: (listed, exact) =>
      `a map with ${exact ? 'exactly ' : ''}{${joinWithin(listed.length, (index) => listed[index]!.map((part) => print(part)).join(' => '), DEFAULT_WIDTH)}}`,
    match(value: Bag, given, exact) {
      const kind = kindOf(value);
      const map = kind.entries!(value);
      const listed = given.map(([key, pattern]): [unknown, unknown] => [
        kind.entryKey ? kind.entryKey(value, key) : key,
        pattern,
      ]);
      const [shape, rules] = [new Map(listed), exact ? EXACT : PARTIAL];
      const needsSearch = ([key]: [unknown, unknown]): boolean => isObject(key) && !map.has(key);
      const outcomes = listed
        .filter((entry) => !needsSearch(entry))
        .map(([key, pattern]) => checkByKey(this, map, shape, key, pattern, rules));

      const searched = listed.filter(needsSearch);
      const unused = new Set(exact || searched.length > 0 ? [...map.keys()].filter((key) => !shape.has(key)) : []);
      const found = searched.length > 0 ? checkByEquality(this, map, searched, unused, rules) : [];
      const surplus = exact ? [...unused].map((key) => this.at(entryStep(key), unexpectedKey(this, map.get(key)))) : [];
      const outcome = this.all([...outcomes, ...found, ...surplus]);
      return outcome.pass
        ? matchWithWitnesses(this, () => listed.map(([key, pattern]) => ({ step: entryStep(key), pattern })))
        : outcome;
    },
  }),
);

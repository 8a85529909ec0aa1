import { onePattern } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { notAwaited } from '../../engine/equality/blind-spots.ts';
import { HTTP_MESSAGE, isFetchMessage } from '../../kinds/http-message.ts';
import { entriesIn, isCollection, isError, isMap, kindOf, ownStateOf } from '../../kinds/kind-of.ts';
import { closestElement } from '../../pairing/closest.ts';
import { entryStep } from '../../print/path.ts';
import { print } from '../../print/value.ts';
import { cannotTell, type MatchContext } from '../../protocol/context.ts';
import { limitError, MAX_ELEMENTS } from '../../protocol/errors.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { inRole } from '../../protocol/roles.ts';
import { EQUAL } from '../../protocol/rules.ts';
import type { Matcher } from '../../types/matcher.ts';
import { isArray } from '../../values/intrinsics.ts';
import { dataOf, isIndex, ownKeys } from '../../values/keys.ts';
import { type Bag, isIterator, isObject, isThenable, tagOf } from '../../values/objects.ts';
import type { PathStep } from '../../values/paths.ts';

type Child = readonly [step: PathStep, part: unknown];

/** A part of the value, with the index of the part that holds it and the step from there. */
interface Part {
  readonly value: unknown;
  readonly parent: number;
  readonly step: PathStep;
  readonly depth: number;
}

/** A report spells out each path, so matches all along a long chain would take quadratic memory. */
const MAX_STEPS = 1_000_000;

const KEY_OF_A_MAP = { key: 'key', text: () => '/* a key */' };

function* fieldsIn(holder: Bag, keys: Iterable<PropertyKey>): Generator<Child, void> {
  for (const key of keys) {
    const field = Object.getOwnPropertyDescriptor(holder, key);
    if (field && 'value' in field) yield [isArray(holder) && isIndex(key) ? Number(key) : key, field.value];
  }
}

function tooManyParts(): Error {
  return limitError('somewhere: the value has more than the limit of 5,000,000 parts. Search a part of it.');
}

/** Listing the keys of such an array would take minutes. One with holes may hold few elements, however long it is. */
function isFullBeyondLimit(array: readonly unknown[]): boolean {
  let filled = 0;
  if (array.length > MAX_ELEMENTS) while (filled <= MAX_ELEMENTS && filled in array) filled++;
  return filled > MAX_ELEMENTS;
}

/** Whether the iterable is an iterator, or hands out the same one each time. A search must not use that up. */
function isReadOnce(iterable: Iterable<unknown>): boolean {
  return isIterator(iterable) || iterable[Symbol.iterator]() === iterable[Symbol.iterator]();
}

function* childrenOf(context: MatchContext, value: Bag): Generator<Child, void> {
  if (isArray(value) && isFullBeyondLimit(value)) throw tooManyParts();
  if (isArray(value)) return yield* fieldsIn(value, ownKeys(value));
  const [kind, entries] = [kindOf(value), entriesIn(value)];
  if (entries) {
    for (const [key, entry] of entries) yield [entryStep(key), entry];
    if (isMap(value)) for (const key of entries.keys()) yield [KEY_OF_A_MAP, key];
  } else if (isCollection(value) && tagOf(value) !== 'Uint8Array' && (kind.members || !isReadOnce(value))) {
    yield* context.list(value).entries();
  }
  // These keep their text behind built-in getters.
  if (tagOf(value) === 'URL') for (const key of ['href', 'searchParams']) yield [key, value[key]];
  if (tagOf(value) === 'String') yield [{ key: 'valueOf()', text: () => '.valueOf()' }, value.valueOf()];
  if (isError(value) && dataOf(value, 'message') === undefined && value.message) yield ['message', value.message];
  if (kind.isWhole) return;
  // A client may offer the body of its response through a getter.
  if (kind === HTTP_MESSAGE) for (const key of kind.parts!(value).keys) yield [key, value[key]];
  else {
    const { holder, keys } = kind.state?.(value) ?? ownStateOf(value);
    yield* fieldsIn(holder, isError(value) ? new Set(['message', 'cause', 'errors', ...keys]) : keys);
  }
}

/** An error for an object whose contents cannot be searched yet. Skipping it would let a negation pass. */
function errorIfUnread(context: MatchContext, value: Bag): Outcome | undefined {
  if (tagOf(value) === 'Promise' && isThenable(value)) return notAwaited(context);
  return kindOf(value) === HTTP_MESSAGE && isFetchMessage(value) && isObject(value.body)
    ? cannotTell(context, 'Its body cannot be searched synchronously. Match `await contentsOf(…)`.')
    : undefined;
}

/** Puts the outcomes of parts under their paths. It goes from the leaves up, so that each step is added only once. */
function underPaths(context: MatchContext, parts: readonly Part[], outcomes: ReadonlyMap<number, Outcome>): Outcome {
  let steps = 0;
  const listed = new Map([...outcomes].filter(([index], rank) => (steps += parts[index]!.depth) <= MAX_STEPS || !rank));
  const below: Outcome[][] = [];
  for (let index = parts.length - 1; ; index--) {
    const own = listed.get(index);
    const outcome = context.all([...(own ? [own] : []), ...(below[index]?.reverse() ?? [])]);
    if (index === 0) return outcome;
    if (!outcome.pass) (below[parts[index]!.parent] ??= []).push(context.at(parts[index]!.step, outcome));
  }
}

function noPartMatches(context: MatchContext, parts: readonly Part[], pattern: unknown): Outcome {
  const values = parts.map(({ value }) => value);
  const closest = context.investigate(() => closestElement(context, pattern, EQUAL, values, [...values.keys()]));
  return closest && !closest.outcome.errored
    ? context.fail({
        message: () => `No part matches ${print(pattern, 100)}. The closest is:`,
        nested: underPaths(context, parts, new Map([[closest.index, closest.outcome]])),
      })
    : context.fail();
}

/**
 * A value that matches, or that has a matching part at any depth: a field, an element, an entry, the text of a URL, or
 * the `message`, `cause` or `errors` of an error. It searches no keys, getters, bytes or iterators, nor what `toJSON`
 * gives. Negated, it lists each match.
 *
 * @example
 * const body = { user: { name: 'Ada', sessions: [{ id: 7 }] } };
 * expect(body).toMatchPattern(somewhere({ id: 7 }));
 * expect(body).not.toMatchPattern(somewhere(fields({ password: anything() })));
 */
export const somewhere: (pattern: unknown) => Matcher = withSignature(
  defineMatcher({
    name: 'somewhere',
    ...inRole('parts'),
    prepare: onePattern('somewhere'),
    describe: (pattern) => `a value with ${print(pattern)} somewhere`,
    describeNegated: (pattern) => `a value with ${print(pattern)} nowhere`,
    match(root: unknown, pattern) {
      const parts: Part[] = [{ value: root, parent: -1, step: '', depth: 0 }];
      const opened = new Set<object>();
      const [matches, errors] = [new Map<number, Outcome>(), new Map<number, Outcome>()];
      for (const [index, { value, depth }] of parts.entries()) {
        const outcome = this.probe(value, pattern);
        if (outcome.pass && !this.negated) return true;
        if (outcome.pass) matches.set(index, this.fail({ negated: true, expected: pattern, received: value }));
        if (outcome.errored) errors.set(index, outcome);
        if (!isObject(value) || opened.has(value)) continue;
        opened.add(value);
        try {
          const unread = errorIfUnread(this, value);
          if (unread) errors.set(index, unread);
          for (const [step, part] of childrenOf(this, value))
            parts.push({ value: part, parent: index, step, depth: depth + 1 });
        } catch (error) {
          errors.set(index, this.threw(error));
        }
        // An iterator or a proxy can make new parts for ever.
        if (parts.length > MAX_ELEMENTS) throw tooManyParts();
      }
      if (matches.size > 0) return this.objection(underPaths(this, parts, matches));
      if (errors.size > 0) return underPaths(this, parts, errors);
      return this.explaining ? noPartMatches(this, parts, pattern) : this.fail();
    },
  }),
);

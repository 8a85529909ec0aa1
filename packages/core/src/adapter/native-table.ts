import { containsInOrder } from '../matchers/collections/contains-in-order.ts';
import { containsNone } from '../matchers/collections/contains-none.ts';
import { elements } from '../matchers/collections/elements.ts';
import { every } from '../matchers/collections/every.ts';
import { consistsOf, containedIn, containsEach } from '../matchers/collections/order-free.ts';
import { some } from '../matchers/collections/some.ts';
import { allOf } from '../matchers/logic/all-of.ts';
import { anyOf } from '../matchers/logic/any-of.ts';
import { calledWith } from '../matchers/mocks/called-with.ts';
import { calls } from '../matchers/mocks/calls.ts';
import { changedFrom } from '../matchers/objects/changed-from.ts';
import { entries } from '../matchers/objects/entries.ts';
import { fields } from '../matchers/objects/fields.ts';
import { properties } from '../matchers/objects/properties.ts';
import { failsWith } from '../matchers/unwrapping/an-error.ts';
import { json } from '../matchers/unwrapping/json.ts';
import type { ArgumentStyle } from './native-arguments.ts';
import type { Factory } from './native-form.ts';
import { pattern } from './native-pattern.ts';

/** Pairs a matcher's factory with the row of `Arguments` that types its native form. */
function form<Made extends Factory, Style extends ArgumentStyle>(
  factory: Made,
  takes: Style,
): { readonly factory: Made; readonly takes: Style } {
  return { factory, takes };
}

/** The native forms. Jest pays for each on every `expect()` call, so the list stays short. */
export const NATIVE_TABLE = {
  /**
   * The value matches the pattern: a plain value by deep equality, a matcher anywhere inside it by its own rule.
   *
   * @example
   * expect({ id: 7, tags: ['new'] }).toMatchPattern({ id: gt(0), tags: ['new'] });
   */
  toMatchPattern: form(pattern, 'pattern'),

  /**
   * Each listed key matches, and plain objects in the shape are partial too. See `fields`.
   *
   * @example
   * expect({ id: 7, total: 12 }).toMatchFields({ total: gt(0) });
   */
  toMatchFields: form(fields, 'shape'),

  /**
   * The value at each path matches, and each listed path exists. See `properties`.
   *
   * @example
   * expect({ id: 7, lines: [{ sku: 'A' }] }).toHaveProperties({ 'lines[0].sku': 'A' }, ['id']);
   */
  toHaveProperties: form(properties, 'specs'),

  /**
   * Each listed entry of a Map, Headers, URLSearchParams or FormData matches. See `entries`.
   *
   * @example
   * expect(new Headers({ 'content-type': 'text/html' })).toHaveEntries({ 'Content-Type': includes('html') });
   */
  toHaveEntries: form(entries, 'entries'),

  /**
   * The collection has exactly these elements, in this order. See `elements`.
   *
   * @example
   * expect(new Set([1, 2])).toMatchElements([1, gt(1)]);
   */
  toMatchElements: form(elements, 'patternList'),

  /**
   * The elements pair one to one with the patterns, in any order. See `consistsOf`.
   *
   * @example
   * expect([6, 5]).toConsistOf([aNumber(), 6]);
   */
  toConsistOf: form(consistsOf, 'patternList'),

  /**
   * Each pattern has an element of its own, in any order. See `containsEach`.
   *
   * @example
   * expect(['read', 'write', 'admin']).toContainEach(['admin', 'read']);
   */
  toContainEach: form(containsEach, 'patternList'),

  /**
   * Each element has a pattern of its own, in any order. See `containedIn`.
   *
   * @example
   * expect(['write']).toBeContainedIn(['read', 'write']);
   */
  toBeContainedIn: form(containedIn, 'patternList'),

  /**
   * Each pattern has an element, in this order, with any others between them. See `containsInOrder`.
   *
   * @example
   * expect(['created', 'edited', 'paid']).toContainInOrder(['created', 'paid']);
   */
  toContainInOrder: form(containsInOrder, 'patternList'),

  /**
   * No element matches any of the patterns. See `containsNone`.
   *
   * @example
   * expect(['read']).toContainNone(['write', 'admin']);
   */
  toContainNone: form(containsNone, 'patternList'),

  /**
   * Every element matches. See `every`.
   *
   * @example
   * expect([3, 9]).toMatchEvery(gt(0));
   */
  toMatchEvery: form(every, 'elementPattern'),

  /**
   * At least one element matches or, with `times`, the number that match does. See `some`.
   *
   * @example
   * expect([3, 9, 8]).toMatchSome(gt(7), { times: 2 });
   */
  toMatchSome: form(some, 'countedPattern'),

  /**
   * The value matches every pattern. See `allOf`.
   *
   * @example
   * expect('TEA-12').toMatchAllOf(startsWith('TEA-'), size(6));
   */
  toMatchAllOf: form(allOf, 'patterns'),

  /**
   * The value matches at least one pattern. See `anyOf`.
   *
   * @example
   * expect(404).toMatchAnyOf(200, between(400, 499));
   */
  toMatchAnyOf: form(anyOf, 'patterns'),

  /**
   * The text or bytes are JSON, and the parsed value matches. See `json`.
   *
   * @example
   * expect('{"id": 7, "tags": []}').toMatchJson(fields({ id: 7 }));
   */
  toMatchJson: form(json, 'json'),

  /**
   * The changes match, and everything else still equals `before`. See `changedFrom`.
   *
   * @example
   * const before = { status: 'open', version: 1 };
   * expect({ ...before, status: 'paid' }).toHaveChangedFrom(before, { status: 'paid' });
   */
  toHaveChangedFrom: form(changedFrom, 'change'),

  /**
   * The list of the mock's argument lists matches. See `calls`.
   *
   * @example
   * const log = vi.fn<(level: string, text: string) => void>();
   * log('info', 'started');
   * expect(log).toHaveCalls([['info', includes('start')]]);
   */
  toHaveCalls: form(calls, 'calls'),

  /**
   * Some call of the mock has these arguments. See `calledWith`.
   *
   * @example
   * const send = vi.fn<(mail: { to: string; subject: string }) => void>();
   * send({ to: 'ada@example.com', subject: 'Welcome' });
   * expect(send).toHaveCall(fields({ to: 'ada@example.com' }));
   */
  toHaveCall: form(calledWith, 'call'),

  /**
   * The function throws such an error, or the value is one, as under `.rejects`. See `anError`.
   *
   * @example
   * expect(() => JSON.parse('{')).toFailWith(SyntaxError, /JSON/);
   * await expect(Promise.reject(new TypeError('no', { cause: 404 }))).rejects.toFailWith(TypeError, { cause: 404 });
   */
  toFailWith: form(failsWith, 'error'),
};

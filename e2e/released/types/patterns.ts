import * as m from 'ADAPTER';
import { expect } from './runner.js';

// Generic helpers
export function anyElement<T>(x: T[], want: T[], one: T, page: { data: T[] }, set: ReadonlySet<T>) {
  expect(x).toConsistOf(want);
  expect(x).toContainEach(want);
  expect(x).toContainEach([one]);
  expect(x).not.toContainNone(want);
  expect(x).toMatchEvery(one);
  expect(x).toMatchSome(m.isIn(want));
  expect(x).toMatchPattern(want);
  expect(x).toMatchPattern(m.consistsOf(want));
  expect(set).toConsistOf(want);
  expect(page).toMatchFields({ data: want });
  expect(page).toMatchFields({ data: m.consistsOf(want) });
  expect({ one, n: 1 }).toMatchFields({ one, n: m.gt(0) });
  // @ts-expect-error
  expect(page).toMatchFields({ date: want });
  // @ts-expect-error
  expect({ one, n: 1 }).toMatchFields({ one, n: 'a' });
}

export function withId<T extends { id: string }>(x: T[], want: T[], one: T) {
  expect(x).toConsistOf(want);
  expect(x).toContainEach([m.fields({ id: 'a' })]);
  expect(x).toMatchEvery(m.fields({ id: m.aString() }));
  expect(one).toMatchFields({ id: 'a' });
  expect({ data: x }).toMatchFields({ data: want });
  expect({ data: one }).toMatchFields({ data: { id: 'a' } });
}

// Index signatures, branded keys and tuples
declare const mixed: { name: string; [key: string]: number | string };
declare const joined: { name: string } & Record<string, number>;
declare const byId: Record<string & { readonly brand: 'id' }, number>;
declare const call: [method: 'GET' | 'POST', retries: number];
expect(mixed).toMatchFields({ name: 'a', n: 1 });
expect(mixed).toMatchPattern({ name: m.startsWith('a'), n: m.gt(0) });
expect(joined).toMatchFields({ name: 'a', n: 1 });
expect({ joined }).toMatchFields({ joined: { name: 'a', n: m.gt(0) } });
expect(byId).toMatchFields({ a1: 1 });
expect({ byId }).toMatchPattern({ byId: { a1: m.gt(0) } });
expect(call).toMatchFields({ 0: 'GET' });
expect([call]).toMatchEvery(m.fields({ 0: 'GET', 1: m.gt(0) }));
// @ts-expect-error
expect(mixed).toMatchFields({ name: 1 });
// @ts-expect-error
expect(joined).toMatchFields({ name: 'a', n: true });
// @ts-expect-error
expect(byId).toMatchFields({ a1: 'a' });
// @ts-expect-error
expect([call]).toMatchEvery(m.fields({ 0: 'PUT' }));

// A primitive is no pattern for an instance, though it has a toString too.
declare class Money {
  toString(): string;
  readonly cents: number;
}
declare const bill: { total: Money; any: NonNullable<unknown>; sized: { length: number } };
expect(bill).toMatchFields({ total: bill.total, any: 1 });
expect(bill).toMatchFields({ total: { cents: 1 }, sized: 'abc' });
// @ts-expect-error
expect(bill).toMatchFields({ total: 19.99 });
// @ts-expect-error
expect(bill).toMatchFields({ total: true });
// @ts-expect-error
expect(bill).toMatchFields({ total: '19.99' });

// A key of another variant
type Event = { type: 'created'; id: string } | { type: 'paid'; id: string; amount: number };
declare const event: Event;
expect(event).toMatchFields({ type: 'paid', amount: m.gt(0) });
expect(event).toMatchFields({ amount: m.gt(0) });
expect(event).toMatchFields({ type: m.anyOf('paid', 'created'), amount: m.optional(m.gt(0)) });
expect(event).toMatchFields({ type: 'created', amount: m.absent() });
expect(event).toMatchFields({ type: 'created', amount: m.optional(m.gt(0)) });
expect(event).toMatchPattern({ type: 'created', id: 'a', amount: undefined });
// @ts-expect-error
expect(event).toMatchFields({ type: 'created', amount: m.gt(0) });
// @ts-expect-error
expect([event]).toContainEach([m.fields({ type: 'created', amount: 1 })]);
expect(event).toMatchPattern(m.anyField({ type: 'created', amount: m.gt(0) }));

export function anyMock<F extends (...args: never[]) => unknown>(mock: F, args: Parameters<F>) {
  expect(mock).toHaveCall(...args);
}

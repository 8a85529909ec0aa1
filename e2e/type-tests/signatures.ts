import * as m from 'ADAPTER';
import { type Order, order, typeOf } from './model.js';
import { expect } from './runner.js';

export async function typedBody<File extends Blob>(response: Response, either: Response | Blob, file: File) {
  typeOf((await m.contentsOf<Order>(response)).body).is<Order>(true);
  typeOf((await m.contentsOf<Order>(response, { as: 'json' })).body).is<Order>(true);
  typeOf((await m.contentsOf<Response>(response)).body).is<unknown>(true);
  await m.contentsOf(either);
  await m.contentsOf(file);
  // @ts-expect-error
  await m.contentsOf<Order>(response, { as: 'text' });
}

m.masked(order, [m.aUuid(), m.optional(m.anIsoDate()), expect.any(Number)]);
// @ts-expect-error
m.masked(order, [m.aUuid]);

expect(order).toMatchFields({ id: m.includesInOrder(['a', /b/], { ignoreCase: true }) });
// @ts-expect-error
expect(order).toMatchFields({ total: m.includesInOrder(['a']) });
// @ts-expect-error
m.includesInOrder('a');

// A generic helper hands on a pattern.
export function handOn<Value>(value: Value, pattern: m.Pattern<Value>, shape: m.Shape<Value>): m.Matcher<Value[]> {
  m.match(value, pattern);
  m.expectThat(value).to(m.not(pattern));
  m.expectThat(value).to(m.fields(shape));
  expect([value]).toConsistOf([pattern]);
  expect([value]).toMatchSome(pattern);
  expect({ value }).toMatchFields({ value: m.anyOf(pattern, m.optional(pattern)) });
  expect((given: Value) => given).toHaveCalls([[value]]);
  expect((given: Value) => given).toHaveCall(pattern);
  return m.every(pattern);
}

// Type arguments may be written out.
m.fields<Order>({ status: 'paid', position: [1, m.anyRest()] });
m.anyOf<number, 1, 2, 3, 4, 5>(1, 2, 3, 4, 5);
m.calledWith<(to: 'ada', count: 1) => void>('ada', m.anyRest());

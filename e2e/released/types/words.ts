import type { IncomingMessage } from 'node:http';
import * as m from 'ADAPTER';
import { type Line, order, typeOf, unknownValue } from './model.js';
import { expect, typedMock } from './runner.js';

// anError and toFailWith
declare abstract class HttpError extends Error {
  readonly status: number;
  readonly response: { headers: Record<string, string> };
  private readonly secret: string;
}
declare class Sealed extends Error {
  private constructor();
  readonly reason: 'full' | 'gone';
}
const act = () => 1;
expect(act).toFailWith();
expect(act).toFailWith(HttpError);
expect(act).toFailWith('text');
expect(act).toFailWith(TypeError, /text/);
expect(act).toFailWith({ code: 'ENOENT', message: m.includes('x') });
expect(act).toFailWith(HttpError, { status: m.gte(400), response: { headers: { a: 'b' } }, secret: 'x', code: 1 });
expect(act).toFailWith(HttpError, { status: m.predicate('x', (status) => typeOf(status).is<number>(true)) });
expect(act).toFailWith(Sealed, { reason: 'full', cause: m.anError(TypeError) });
expect([unknownValue]).toEqual([expect.toFailWith(HttpError, { status: 404 })]);
expect({ error: new Error() }).toMatchFields({ error: m.anError(HttpError, { status: 404 }) });
export async function rejecting(promise: Promise<Line>) {
  await expect(promise).rejects.toFailWith(HttpError, { status: 404 });
}
// @ts-expect-error
expect(act).toFailWith(HttpError, { status: '404' });
// @ts-expect-error
expect(act).toFailWith(Sealed, { reason: 'ful' });
// @ts-expect-error
expect(act).toFailWith({ message: 404 });
// @ts-expect-error
m.anError(HttpError, { response: m.fields({ haeders: {} }) });
// @ts-expect-error
m.anError(HttpError, { status: m.startsWith('4') });
// @ts-expect-error
m.anError(HttpError, m.includes('x'));
// @ts-expect-error
m.anError(404);
export function narrowing(caught: unknown, other: unknown) {
  m.assertMatch(caught, m.anError(HttpError, { code: m.aString() }));
  typeOf(caught.status).is<number>(true);
  typeOf(caught.code).is<string>(true);
  m.assertMatch(other, m.anError('text'));
  typeOf(other).is<Error>(true);
}

// anyRest
const send = typedMock<(to: string, line: Line, urgent: boolean, note?: string) => void>();
expect(send).toHaveCall(m.anyRest());
expect(send).toHaveCall('ada', m.anyRest());
expect(send).toHaveCall('ada', m.fields({ sku: 'A' }), m.anyRest());
expect(send).toHaveCall('ada', m.anything(), true, m.optional('x'), m.anyRest());
expect(send).toHaveCalls([['ada', m.anyRest()], m.anyRest()]);
expect(send).toHaveCalls(m.containsNone([['ada', m.anyRest()]]));
expect({ send }).toMatchFields({ send: m.calledWith('ada', m.anyRest()) });
expect(typedMock<(a: string, b: number, ...more: Line[]) => void>()).toHaveCall('a', m.anyRest());
expect(order).toMatchFields({ lines: [{ sku: 'A' }, m.anyRest()], position: [m.anyRest()] });
expect(order.tags).toMatchElements(['a', m.anyRest()]);
// @ts-expect-error
expect(send).toHaveCall('ada');
// @ts-expect-error
expect(send).toHaveCall(1, m.anyRest());
// @ts-expect-error
expect(send).toHaveCall('ada', m.fields({ skew: 'A' }), m.anyRest());
// @ts-expect-error
expect(send).toHaveCalls([[1, m.anyRest()]]);
export function leading(list: unknown) {
  m.assertMatch(list, [m.aString(), m.anyRest()]);
  typeOf(list).is<[string, ...unknown[]]>(true);
}

// callLog
const charge = typedMock<(cents: number) => void>();
const log = m.callLog({ charge, send });
expect(log).toMatchElements([
  ['charge', m.gt(0)],
  ['send', m.anyRest()],
]);
expect(log).toContainInOrder([['send', 'ada', m.fields({ sku: 'A' }), m.anyRest()]]);
// @ts-expect-error
expect(log).toMatchElements([['chrage', 1]]);
// @ts-expect-error
expect(log).toMatchElements([['charge', 'one']]);

// somewhere and masked
expect(order).not.toMatchPattern(m.somewhere(m.fields({ password: m.anything() })));
expect(order).toMatchFields({ customer: m.somewhere(m.predicate('x', (part) => part === 1)) });
expect(m.masked(order, { '**.id': m.aUuid() })).toMatchFields({ id: '<a UUID>' });
// @ts-expect-error
m.masked(order, ['id']);

export async function contents(response: Response, incoming: IncomingMessage, chunks: AsyncIterable<Uint8Array>) {
  expect({ sent: await m.requestsOf(typedMock<typeof fetch>()) }).toMatchFields({
    sent: [{ method: 'POST', path: '/todos', query: { page: '1' }, body: { title: 'Tea' } }],
  });
  // @ts-expect-error
  expect(await m.requestsOf(typedMock<typeof fetch>())).toMatchSome(m.fields({ pathname: '/' }));
  typeOf((await m.contentsOf(response)).body).is<unknown>(true);
  typeOf((await m.contentsOf(response, { as: 'text' })).body).is<string>(true);
  typeOf((await m.contentsOf(response, { as: 'bytes' })).body).is<Uint8Array>(true);
  typeOf(await m.contentsOf(chunks, { as: 'text' })).is<string>(true);
  typeOf((await m.contentsOf({ statusCode: 200, headers: {} })).status).is<number>(true);
  expect(await m.contentsOf(incoming)).toMatchFields({ status: 200, body: { id: 1 } });
  typeOf((await Promise.all([response].map(m.contentsOf)))[0]!.status).is<number>(true);
  // @ts-expect-error
  await m.contentsOf(response, { as: 'txt' });
}

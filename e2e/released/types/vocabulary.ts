import * as m from 'ADAPTER';
import { expect, typedMock } from './runner.js';

declare function is<Wanted>(): <Found>(
  value: Found,
  ...same: [Wanted, Found] extends [Found, Wanted] ? [] : [never]
) => void;

const send = typedMock<(to: string, options?: { role: 'admin' | 'guest'; retries: number }) => Promise<void>>();
declare const service: { save(id: number): void; find(id: number): string; find(name: string, exact: boolean): string };

// Arguments are checked against the mock's parameters.
expect(send).toHaveCall('ada');
expect(send).toHaveCall(m.endsWith('.com'), m.fields({ role: 'admin' }));
expect(send).not.toHaveCall(expect.any(String), m.optional(m.anObject()));
expect(send).toHaveCall('ada', m.absent());
expect(send).toHaveCalls([['ada'], ['bo', { role: 'guest', retries: m.gt(0) }]]);
expect(send).toHaveCalls(m.containsEach([['ada']]));
expect({ send }).toMatchFields({ send: m.calledWith('ada', m.fields({ retries: 1 })) });
expect({ send }).toMatchFields({ send: m.calls(m.size(1)) });
expect(service.save).toHaveCall(1);
expect(service.find).toHaveCall(1);
expect(service.find).toHaveCall('a', true);
expect(typedMock<(...args: any[]) => any>()).toHaveCall(1, 'a', {});
expect(typedMock<(...parts: number[]) => void>()).toHaveCall(1, m.gt(1), 3);
// @ts-expect-error
expect(send).toHaveCall(1);
// @ts-expect-error
expect(send).toHaveCall('ada', { role: 'amdin', retries: 1 });
// @ts-expect-error
expect(send).toHaveCall('ada', m.fields({ rol: 'admin' }));
// @ts-expect-error
expect(send).toHaveCall('ada', undefined, 3);
// @ts-expect-error
expect(send).toHaveCalls([[1]]);
// @ts-expect-error
expect({ send }).toMatchFields({ send: m.calledWith(m.gt(1)) });
// @ts-expect-error
expect(service.save).toHaveCall('1');

// Formats
declare const row: { id: string; at: string; n: number; list: string[] };
expect(row).toMatchFields({ id: m.aUuid({ version: 4 }), at: m.anIsoDate(m.near(new Date(), 5)) });
expect(row).toMatchFields({ id: m.aUrl(m.fields({ pathname: '/' })), list: m.containsSequence(['a'], { at: 'end' }) });
is<Date>()(m.expectThat(row.at).to(m.anIsoDate()).value);
is<URL>()(m.expectThat(row.at).to(m.aUrl()).value);
// @ts-expect-error
expect(row).toMatchFields({ n: m.aUuid() });
// @ts-expect-error
expect(row).toMatchFields({ at: m.anIsoDate(m.gt(1)) });
// @ts-expect-error
expect(row).toMatchFields({ at: m.aUrl(m.fields({ path: '/' })) });
// @ts-expect-error
expect(row).toMatchFields({ list: m.containsSequence([1]) });
// @ts-expect-error
m.aUuid({ version: 9 });

// Options
expect(row).toMatchPattern(
  m.equalTo(row, { strict: true, ignoreOrder: ['list'], tolerance: { relative: 0.1, ms: 5 } }),
);
expect('1').toMatchJson(BigInt(1), { bigints: true });
expect(row).toMatchFields({ n: m.predicate((n) => n.toFixed() === '1') });
// @ts-expect-error
m.equalTo(row, { tolerance: { percent: 1 } });

// Decimals and the dates of libraries
declare class Decimal {
  cmp(other: Decimal | number): number;
  toString(): string;
}
declare class DateTime {
  toJSDate(): Date;
}
declare const invoice: { total: Decimal; due: DateTime; n: number; at: Date; name: string };
expect(invoice).toMatchFields({
  total: m.gt(0),
  due: m.lt(new Date()),
  n: m.lte(invoice.total),
  at: m.gte(invoice.due),
});
expect(invoice).toMatchFields({ total: m.near(invoice.total, 0.01), due: m.between(invoice.due, new Date()) });
expect(invoice).toMatchFields({ total: m.near(1, 0.01) });
m.expectThat(invoice.total).to(m.gt(0)).value.cmp(1);
m.expectThat(invoice.due).to(m.gt(new Date())).value.toJSDate();
// @ts-expect-error
expect(invoice).toMatchFields({ total: m.gt(new Date()) });
// @ts-expect-error
expect(invoice).toMatchFields({ name: m.gt(invoice.total) });
// @ts-expect-error
expect(invoice).toMatchFields({ due: m.gt(1) });

// Results
declare const either: { _tag: 'Left'; left: string } | { _tag: 'Right'; right: number };
declare const result: { _tag: 'Failure'; failure: string } | { _tag: 'Success'; success: boolean };
is<number>()(m.expectThat(either).to(m.ok()).value);
is<string>()(m.expectThat(either).to(m.err()).value);
is<boolean>()(m.expectThat(result).to(m.ok()).value);
is<string>()(m.expectThat(result).to(m.err()).value);
// @ts-expect-error
expect(either).toMatchPattern(m.ok('a'));

// Chains
is<string[]>()(m.expectThat(row).project('list').to(m.size(1), 'why').value);
is<typeof row>()(m.expectThat(row).any((chain) => chain.project('n').toNot(1, () => 'why')).value);
// @ts-expect-error
m.expectThat(row).project('lost');

export async function contents(stream: AsyncIterable<number>, file: File, request: Request) {
  const response = await m.contentsOf(fetch('/'));
  expect(response).toMatchFields({
    status: 200,
    headers: { 'content-type': m.includes('json'), etag: m.absent() },
    body: { id: m.aUuid() },
  });
  expect(response).toMatchFields({ headers: { 'set-cookie': m.some(m.startsWith('a')), location: m.aUrl() } });
  is<number[]>()(await m.contentsOf(stream));
  is<string>()((await m.contentsOf(file)).name);
  is<string>()((await m.contentsOf(request)).method);
  // @ts-expect-error
  expect(response).toMatchFields({ status: '200' });
  // @ts-expect-error
  await m.contentsOf(row);
}

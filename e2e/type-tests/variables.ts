// Each leaf is judged on its own. A variable may stand where literals belong, and excuses none of its neighbours.
import * as m from 'ADAPTER';
import { anyValue, Colour, count, type Order, type OrderId, order, text, typeOf, unknownValue } from './model.js';
import { expect, typedMock } from './runner.js';

type Status = Order['status'];
type Payment = { type: 'card'; id: string; brand: 'visa' | 'amex' } | { type: 'cash'; id: string };
interface Parcel {
  id: string;
  status: Status;
  floor: 1 | 2;
  steps: { note: string; status: Status }[];
  history: Status[];
  pair: [string, Status];
  seen: Set<Status>;
  byName: Record<string, Status>;
  byCode: { 200: Status; 404: Status };
  byId: Record<OrderId, Status>;
  lookup: Map<string, Status>;
  payment: Payment;
  parent?: Parcel;
  onDone(status: Status): void;
}
declare const parcel: Parcel;
const { id } = parcel;

// A variable is allowed at every kind of place.
expect(parcel).toMatchFields({ status: text, floor: count });
expect(parcel).toMatchFields({ steps: [{ status: 'open' }, { status: text }], history: ['open', text] });
expect(parcel).toMatchFields({ steps: { 1: { status: text } }, history: { '0': text }, pair: { 1: text } });
expect(parcel).toMatchFields({ pair: [id, text], history: [text, m.anyRest()], seen: new Set([text]) });
expect(parcel).toMatchFields({ byName: { a: text, 1: text }, byCode: { '200': text, 404: text }, byId: { a: text } });
expect(parcel).toMatchFields({ lookup: new Map([['a', text]]), payment: { id, brand: text } });
expect(parcel).toMatchFields({ status: text, password: m.absent(), floor: m.gt(0), id: expect.any(String) });
expect(parcel).toMatchFields({ status: text, onDone: (status) => void status });
expect(parcel).toMatchFields({ parent: { parent: { parent: { parent: { parent: { parent: { status: text } } } } } } });
expect(parcel).toMatchFields({ status: count > 1 ? text : m.startsWith('o'), history: [...text.split(','), 'open'] });
expect(parcel).toMatchFields({ steps: text.split(',').map((status) => ({ status })), pair: text.split(',') });
expect(parcel).toMatchFields({ pair: [...text.split(','), 'open'] });
expect(parcel.lookup).toHaveEntries({ a: text, b: 'open' });
expect(parcel.history).toConsistOf(text.split(','));
expect(parcel.history).toConsistOf(new Set([text]));
expect(parcel.status).toMatchAnyOf(...text.split(','));
expect(parcel.status).toMatchPattern(m.isIn(text.split(',')));
expect(parcel.status).toMatchPattern(m.anyOf('open', 'open', 'open', 'open', text, 'paid'));

// So is one of any type that can hold the literal.
declare class Row {
  status: string;
  parent?: Row;
}
enum Stored {
  Open = 'open',
  Lost = 'lost',
}
export function kinds(wider: Status | 'lost', stored: Stored, branded: OrderId, maybe: string | undefined, row: Row) {
  expect(parcel).toMatchFields({ status: wider, history: [stored, branded, maybe, `op${text}`], parent: row });
  expect(parcel).toMatchFields({ payment: { type: parcel.payment.type, id } });
  expect(parcel).toMatchFields(row);
  expect(parcel).toHaveProperties({ ...row }, { 'steps[0].status': text });
  expect(order).toMatchFields({ colour: text });
}
export function generic<Text extends string, Other>(status: Text, other: Other, payment: Pick<Payment, 'type'>) {
  expect(parcel).toMatchFields({ id, status, history: [text, status], pair: [id, status] });
  expect((a: string, b: Status) => a + b).toHaveCall(id, status);
  expect({ parcel, other }).toMatchFields({ parcel: { status: text }, other });
  expect(parcel.payment).toMatchFields({ ...payment, id });
}

// A pattern from a table of cases has the union of their types.
export const cases = [
  { history: ['open'], pair: [id, 'open'], shape: { history: [text] } },
  { history: [text, 'paid'], pair: [id, m.anyRest()], shape: { history: ['open', 'paid'], status: m.aString() } },
] as const;
export function fromTable({ history, pair, shape }: (typeof cases)[number], pattern: m.Pattern<Parcel>) {
  expect(parcel.history).toConsistOf(history);
  expect(parcel.pair).toMatchPattern(pair);
  expect(parcel).toMatchFields(shape);
  expect(parcel).toMatchFields({ history, pair });
  expect(parcel).toMatchPattern(pattern);
  expect(parcel).toMatchPattern(m.allOf(m.present(pattern), m.anyOf(shape, pattern)));
  expect(parcel).toHaveProperties({ pair, parent: pattern });
  expect([parcel]).toMatchSome(pattern);
  m.match(parcel, pattern);
  m.match(parcel.pair, pair);
}

// The second type argument of release 0.3.0 still lets variables in.
export const loose: m.Pattern<Parcel, string> = {
  status: text,
  floor: count,
  steps: [{ status: text }],
  id: m.aUuid(),
};
export const looseShape: m.Shape<Parcel, string> = { status: text, pair: [id, text] };
// @ts-expect-error
export const strict: m.Pattern<Parcel> = { status: text };

// A variable of another kind is refused.
// @ts-expect-error
expect(parcel).toMatchFields({ status: count });
// @ts-expect-error
expect(parcel).toMatchFields({ floor: text });
// @ts-expect-error
expect(parcel).toMatchFields({ status: order.colour, id });
// @ts-expect-error
expect(order).toMatchFields({ status: Colour.Red, id });

// Each mark stands right above the leaf that the error must point at.
expect(parcel).toMatchFields({
  id,
  // @ts-expect-error
  status: 'payed',
});
expect(parcel).toMatchFields({
  id: anyValue,
  status: text,
  // @ts-expect-error
  floor: 3,
  steps: [
    { status: text },
    {
      note: text,
      // @ts-expect-error
      status: 'payed',
    },
  ],
  history: [
    text,
    // @ts-expect-error
    'payed',
  ],
  pair: [
    id,
    // @ts-expect-error
    'payed',
  ],
  byName: {
    a: text,
    // @ts-expect-error
    b: 'payed',
  },
  byId: {
    a: text,
    // @ts-expect-error
    b: 'payed',
  },
  payment: {
    id,
    // @ts-expect-error
    brand: 'viza',
  },
});

// @ts-expect-error
expect(parcel).toMatchFields({ status: text, flor: 1 });
// @ts-expect-error
expect(parcel).toMatchFields({ history: { 0: text, 1: 'payed' } });
// @ts-expect-error
expect(parcel).toMatchFields({ id, seen: new Set(['open', 'payed']) });
// @ts-expect-error
expect(parcel).toMatchFields({ id, pair: [id] });
const deep = { parent: { parent: { parent: { parent: { parent: { parent: { status: 'payed' } } } } } } } as const;
// @ts-expect-error
expect(parcel).toMatchFields({ id, ...deep });

// Every form does so.
declare class Refusal extends Error {
  readonly status: Status;
}
const save = typedMock<(id: string, status: Status, ...more: Status[]) => void>();
const put = typedMock<(parcel: Parcel) => void>();
expect(save).toHaveCall(id, text, text, 'open');
expect(put).toHaveCalls([[{ id, status: text }]]);
expect(() => 1).toFailWith(Refusal, { status: text });
// @ts-expect-error
expect(parcel).toMatchPattern({ id, status: 'payed' });
// @ts-expect-error
expect(parcel).toHaveProperties({ id, 'steps[0].status': 'payed' });
// @ts-expect-error
expect(parcel).toHaveChangedFrom(parcel, { id, status: 'payed' });
// @ts-expect-error
expect(parcel.lookup).toHaveEntries({ a: text, b: 'payed' });
// @ts-expect-error
expect(parcel.history).toContainNone([text, 'payed']);
// @ts-expect-error
expect(parcel.steps).toMatchSome({ note: text, status: 'payed' });
// @ts-expect-error
expect(parcel.status).toMatchAnyOf(text, 'payed');
// @ts-expect-error
expect(save).toHaveCall(id, 'payed');
// @ts-expect-error
expect(save).toHaveCall(id, 'open', text, 'payed');
// @ts-expect-error
expect(save).toHaveCall(id, 'payed', m.anyRest());
// @ts-expect-error
expect(put).toHaveCall({ id, status: 'payed' });
// @ts-expect-error
expect(save).toHaveCalls([[id, text, 'payed']]);
// @ts-expect-error
expect(m.callLog({ save, put })).toContainEach([['save', id, 'payed']]);
// @ts-expect-error
expect(() => 1).toFailWith(Refusal, { message: text, status: 'payed' });
// @ts-expect-error
expect([parcel]).toContainEach([m.fields({ id, status: 'payed' })]);
// @ts-expect-error
expect(parcel).toMatchPattern(m.anyField({ id, status: 'payed' }));
// @ts-expect-error
expect(parcel).toMatchPattern(m.not(m.equalTo({ ...parcel, status: 'payed' })));
// @ts-expect-error
expect(parcel.status).toMatchPattern(m.isIn([text, 'payed']));
// @ts-expect-error
expect(parcel.status).toMatchPattern(m.anyOf('open', 'open', 'open', 'open', 'paid', 'payed'));
// @ts-expect-error
expect(parcel.status).toMatchPattern(m.allOf(text, text, text, text, text, 'payed'));
// @ts-expect-error
expect({ save }).toMatchFields({ save: m.calledWith(id, 'payed') });
// @ts-expect-error
m.match(parcel, { id, status: 'payed' });
// @ts-expect-error
m.assertMatch({ ...parcel }, m.fields({ id, status: 'payed' }));
// @ts-expect-error
m.expectThat(parcel).toNot({ id, status: 'payed' });

// Callbacks and outputs keep their types beside a variable.
expect(parcel).toMatchFields({ status: text, floor: m.predicate((floor) => typeOf(floor).is<1 | 2>(true)) });
expect(parcel.floor).toMatchAnyOf(
  count,
  m.predicate((floor) => typeOf(floor).is<1 | 2>(true)),
);
expect(save).toHaveCall(
  id,
  m.predicate((status) => typeOf(status).is<Status>(true)),
);
typeOf(m.expectThat(unknownValue).to(m.anyOf(...text.split(','))).value).is<string>(true);
typeOf(m.expectThat(unknownValue).to(m.anyOf(1, 2, 3, 4)).value).is<1 | 2 | 3 | 4>(true);
typeOf(m.expectThat(unknownValue).to(m.anyOf(1, 2, 3, 4, 5)).value).is<unknown>(true);

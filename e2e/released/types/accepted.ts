// Valid tests. None may need a cast.
import * as m from 'ADAPTER';
import { directory, file } from 'ADAPTER/fs';
import {
  anyJson,
  anyValue,
  Colour,
  count,
  event,
  events,
  type Line,
  type Order,
  order,
  text,
  tree,
  typeOf,
  unknownValue,
} from './model.js';
import { expect, typedMock } from './runner.js';

expect(order).toMatchFields({
  id: 'order-1',
  status: 'paid',
  total: m.gt(0),
  tax: 19,
  colour: 'red',
  note: m.optional(m.startsWith('a')),
  paidAt: m.near(new Date(), 1000),
  reference: m.startsWith('R'),
  customer: { address: { zip: m.matchesRegex(/\d/), city: m.absent() } },
  lines: m.containsEach([m.fields({ sku: m.startsWith('TEA-'), quantity: 2 }), { sku: 'A', quantity: m.anInteger() }]),
  position: [1, m.aString()],
  tags: m.consistsOf(['a']),
  stock: m.entries({ tea: { quantity: 1 } }),
  meta: { anyKey: m.lt(3) },
  extra: m.fields({ whatever: [1, m.aString()] }),
  loose: { whatever: m.gt(1) },
  close: m.aFunction(),
});
expect(order).toMatchFields({
  id: m.startsWith('order-'),
  tax: m.between(1, 2),
  colour: Colour.Red,
  status: m.startsWith('p'),
  paidAt: null,
});
expect(order).toMatchFields({
  status: m.isIn(['open', 'paid']),
  note: undefined,
  paidAt: m.anyOf(null, m.aDate()),
  lines: [{ sku: 'A' }],
});
expect(order).toMatchFields({
  tags: new Set([m.aString()]),
  stock: new Map([['tea', m.fields({ sku: 'A' })]]),
  lines: { length: 2 },
});
expect(order).toMatchFields({
  customer: { address: m.present(m.fields({ zip: '1' })) },
  note: m.nullish(),
  lines: m.not(m.empty()),
});
expect(order).toMatchFields(order);
expect(order).toMatchPattern(order);
expect(order).toMatchPattern(m.equalTo({ ...order, total: 1 }, { ignore: ['id'], tolerance: 0.1 }));
expect(order).toHaveChangedFrom(order, { status: 'paid' });
expect(order.lines).toMatchFields([{ sku: 'A' }]);
expect(order.lines).toConsistOf(order.lines);
expect(order.lines).toConsistOf(order.lines.map((line) => m.fields({ sku: line.sku })));
expect(order.stock).toContainEach([['tea', m.fields({ sku: 'A' })]]);
expect(order.stock).toMatchPattern(m.allOf(m.keys(['tea']), m.values(m.every(m.fields({ sku: 'A' })))));
expect(new Headers()).toHaveEntries({ 'content-type': m.includes('json'), etag: m.absent() });
expect(new URLSearchParams()).toHaveEntries({ tag: ['a', 'b'] }, { exact: true });
expect(new Uint8Array()).toMatchElements([1, m.gt(1)]);
expect(new Uint8Array()).toMatchJson(m.fields({ a: 1 }));
expect([]).toConsistOf([]);
expect([]).not.toContainEach([1]);
expect(text).toMatchJson({ a: m.gt(1) });
expect(text).toMatchPattern(m.anyOf(file(m.json(m.fields({ a: 1 }))), directory(m.containsEach(['a']))));
expect(() => 1).toMatchPattern(m.throws(m.fields({ message: 'x' })));
expect(new Error()).toMatchFields({ message: m.includes('x'), cause: m.instanceOf(TypeError) });

// A key that the type rightly lacks may be asserted absent.
expect(order).toMatchFields({ total: 1, password: m.absent() });
expect(order).toMatchFields({ customer: m.fields({ password: m.absent() }) });

// Values in variables have wider types than their literals.
const wide = { status: 'paid', position: [1, 'a'], customer: { name: 'Ada' } };
expect(order).toMatchFields(wide);
expect(order).toMatchFields({ status: text });
expect([order]).toContainEach([m.fields(wide), m.fields({ status: text })]);
expect(order).toHaveProperties({ status: text });
declare const dice: { roll: 1 | 2 | 3 };
expect(dice).toMatchFields({ roll: count });

// any, unknown, unions and recursive types.
expect(anyValue).toMatchFields({ a: { b: m.startsWith('x') } });
expect(anyValue).toConsistOf([1, 'a', m.fields({ a: 1 })]);
expect(anyValue).toHaveProperties({ 'a.b[0]': 1 }, ['c.d']);
expect(unknownValue).toMatchFields({ a: { b: m.gt(1) } });
expect(unknownValue).toMatchEvery(m.fields({ a: 1 }));
expect(unknownValue).toHaveProperties({ 'a.b[0]': 1 }, ['c.d']);
expect(unknownValue).toHaveEntries({ a: 1 });
expect(unknownValue).toMatchJson();
expect(event).toMatchFields({ type: 'paid', amount: m.gt(0) });
expect(event).toMatchFields({ by: m.absent(), amount: 1 });
expect(event).toHaveProperties({ amount: 1 });
expect(events).toContainInOrder([m.fields({ type: 'created', by: 'Ada' }), m.fields({ amount: 1 })]);
expect(events.at(0)).toMatchFields({ type: 'paid' });
expect(order.lines.at(0)?.sku).toMatchPattern(m.startsWith('a'));
expect(tree).toMatchFields({ parent: { parent: { children: m.every(m.fields({ children: [{ value: 1 }] })) } } });
expect(tree).toHaveProperties({ 'parent.parent.children[0].parent.value': 1 });
expect(anyJson).toMatchFields({ a: [1, { b: m.aString() }] });
expect(anyJson).toHaveProperties({ 'a.b.c': 1 });
declare const bare: object;
expect(bare).toMatchFields({ a: 1 });
expect(bare).toHaveProperties({ 'a.b': 1 });
expect({}).toMatchFields({ a: m.absent() });

// Paths.
expect(order).toHaveProperties({
  'lines[0].sku': m.startsWith('A'),
  'lines.0.quantity': 1,
  'customer.address.zip': '1',
  'app.js': 1,
  '["app.js"]': 1,
});
expect(order).toHaveProperties(
  { 'meta.anyKey': 1, 'extra.a.b': 1, 'lines.length': 1, 'position[1]': 'a', 'note.length': 1 },
  ['customer.address.city', 'total'],
);
expect(order).toHaveProperties({ [text]: 1 }, [text]);
expect(order).toHaveProperties(
  { 'lines[0]': m.fields({ sku: 'A' }) },
  m.property('count', (value) => value.lines.length, m.gt(0)),
);
expect([order]).toMatchEvery(m.properties({ 'customer.name': 'Ada' }, ['total']));

// The runner's asymmetric matchers in ours, and ours in the runner's.
expect(order).toMatchFields({
  total: expect.any(Number),
  customer: expect.objectContaining({ name: 'Ada' }),
  lines: m.some(expect.anything()),
});
expect(events).toEqual([
  m.fields({ type: 'created' }),
  expect.toMatchFields({ type: 'paid' }),
  expect.not.toContainEach([1]),
]);
expect(order).toMatchObject({ total: m.gt(0) });
const save = typedMock<(order: Order, count: number) => void>();
expect(save).toHaveBeenCalledWith(m.fields({ total: m.gt(0) }), m.gt(1));
expect(save).toHaveBeenCalledWith(expect.toMatchFields({ total: 1 }), expect.toMatchAnyOf(1, 2));

// Hoisted matchers and helpers.
const tea = m.fields({ sku: m.startsWith('TEA-') });
const even = m.predicate('even', (value) => value % 2 === 0);
const lines = [tea, m.fields({ quantity: even })];
const withSku = (sku: string): m.Matcher<Line> => m.fields({ sku });
const paid: m.Shape<Order> = { status: 'paid' };
const lineCount = m.property('lineCount', (value: Order) => value.lines.length);
expect(order).toMatchFields({ total: even, lines: m.containsEach([...lines, withSku('A')]) });
expect(order).toMatchAllOf(m.fields(paid), lineCount(m.gt(1)));
expect(order.lines).toMatchEvery(m.anyOf(...lines));
export function hasId<Entity extends { id: string }>(entity: Entity): void {
  expect(entity).toMatchFields({ id: m.aString() });
}

// Inline callbacks get their parameter's type from the position.
expect(order).toMatchFields({
  total: m.predicate('x', (total) => typeOf(total).is<number>(true)),
  lines: m.allOf(
    m.every(m.fields({ sku: m.predicate('x', (sku) => typeOf(sku).is<string>(true)) })),
    m.sorted({ by: (line) => line.quantity, compare: (left, right) => left - right }),
    m.sorted({ compare: (left, right) => left.sku.localeCompare(right.sku) }),
    m.distinct({ by: (line) => typeOf(line).is<Line>(true) }),
  ),
  customer: m.property('name', (customer) => typeOf(customer.name).is<string>(true), m.anything()),
});
expect(order).toHaveProperties({
  'lines[0].quantity': m.predicate('x', (quantity) => typeOf(quantity).is<number>(true)),
});

// Promises.
export async function promises(promise: Promise<Order>): Promise<void> {
  await expect(promise).resolves.toMatchFields({
    total: m.gt(0),
    lines: m.every(m.predicate('x', (line) => line.sku !== '')),
  });
  await expect(promise).resolves.not.toHaveProperties({ 'customer.name': 'Ada' });
  await expect(promise).rejects.toMatchFields({ message: m.includes('x'), code: 401 });
  await expect(Promise.resolve([1])).resolves.toConsistOf([1]);
  typeOf(expect(promise).resolves.toMatchFields({})).is<Promise<void>>(true);
}
typeOf(expect(order).toMatchFields({})).is<void>(true);

// The escape hatch.
expect<unknown>(order).toMatchFields({ total: 'not a number', notInTheType: 1 });
expect<unknown>(count).not.toMatchPattern(m.startsWith('1'));

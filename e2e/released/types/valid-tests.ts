// Tests that are right at run time, and that release 0.2.0 refused.
import * as m from 'ADAPTER';
import { type Line, order } from './model.js';
import { expect, mocks, typedMock } from './runner.js';

// A spy's type may know only the last overload, and a stub may leave its parameters out.
declare const service: { find(id: number): string; find(name: string, exact: boolean): string };
const find = mocks.spyOn(service, 'find');
expect(find).toHaveCall(7);
expect(find).toHaveCall('a', true);
expect(find).toHaveCalls([[7], ['a', true]]);
const stub = mocks.fn(() => 1);
expect(stub).toHaveCall('a');
expect(stub).toHaveCalls([['a', 1], []]);
expect({ stub }).toMatchFields({ stub: m.calledWith(m.fields({ id: 1 })) });

// A Set or a Map may be the whole shape, as it may be a part of one.
expect(new Set([1])).toMatchFields(new Set([1]));
expect(new Map([['a', 1]])).toMatchFields(new Map([['a', m.gt(0)]]));

// What a search returns may be missing.
const one = order.lines.find(({ sku }) => sku === 'A');
declare const orNull: Line | null;
const tag = [...order.tags].find(Boolean);
expect(order.lines).toMatchPattern([one]);
expect(order.lines).toConsistOf([one, orNull]);
expect(order.lines).toMatchSome(one);
expect(order.tags).toContainEach([tag]);
expect(order).toMatchFields({ lines: [one], tags: new Set([tag]), stock: new Map([['a', one]]) });
expect(order).toMatchFields({ lines: m.containsEach([one]), position: [1, tag] });
expect(order).toHaveProperties({ 'lines[0]': one });
expect({ line: order.lines[0]! }).toMatchFields({ line: orNull });
expect(typedMock<(line: Line) => void>()).toHaveCall(one);
// @ts-expect-error
expect(order.tags).toContainEach([one]);
// @ts-expect-error
expect(order).toMatchFields({ total: null });

// An object with indexes lists some elements of an array.
expect(order).toHaveChangedFrom(order, { lines: { 0: { quantity: 2 } } });
expect(order).toMatchFields({ lines: { 1: m.fields({ sku: 'A' }), length: m.gt(1) } });
expect(order.lines).toMatchFields({ 0: { sku: 'A' } });
// @ts-expect-error
expect(order).toHaveChangedFrom(order, { lines: { 0: { quantity: 'two' } } });
// @ts-expect-error
expect(order).toMatchFields({ lines: { first: { sku: 'A' } } });
// @ts-expect-error
expect(order).toMatchFields({ lines: { sku: 'A' } });
// @ts-expect-error
expect({ names: ['a'] }).toMatchFields({ names: 'a' });
// @ts-expect-error
expect({ names: ['a'] }).toMatchFields({ names: 1 });

// A pattern or a shape in a variable fits wherever its type does.
export function fromVariables(
  line: m.Pattern<Line>,
  status: m.Pattern<'paid'>,
  shape: m.Shape<Line>,
  n: m.Pattern<number>,
) {
  expect(order).toMatchFields({ lines: [line, shape], status, total: m.not(n), reference: n });
  expect(order.lines).toMatchSome(line);
  expect(order.lines).toConsistOf([line, m.fields(shape), m.anyOf(line, m.fields({ quantity: n }))]);
  m.expectThat(order.total).to(n).value.toFixed();
  // @ts-expect-error
  expect(order).toMatchFields({ total: line });
}

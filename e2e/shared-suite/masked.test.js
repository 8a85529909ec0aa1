import { failureOf } from './helpers.js';
import { expect, m, test } from './runner.js';

const { masked, aUuid, aNumber, aDate, optional } = m;
const ID = 'f47ac10b-58cc-4372-a567-0e02b2c3d479';

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

test('it replaces the parts at its paths, and leaves its input alone', () => {
  const make = () => ({ id: 1, at: new Date(0), rows: [{ id: ID, name: 'Tea' }, { name: 'Milk' }], 'a.b': 2 });
  const body = deepFreeze(make());
  expect(masked(body, { 'rows.*.id': aUuid(), at: aDate(), 'a.b': expect.any(Number) })).toStrictEqual({
    id: 1,
    at: `<${m.describePattern(aDate())}>`,
    rows: [{ id: '<a UUID>', name: 'Tea' }, { name: 'Milk' }],
    'a.b': expect.stringMatching(/^<.*Number.*>$/),
  });
  expect(body).toStrictEqual(make());
});

test('it masks exactly what ignore skips', () => {
  const make = (n) => ({
    id: n(),
    list: [{ id: n() }, [n()]],
    map: new Map([['id', { id: n() }]]),
    deep: { a: { id: n() } },
  });
  const paths = ['id', 'list.0.id', 'list[1][0]', 'list.*', '**.id', '*.*.id', 'map.id.id', 'deep.**.id', 'deep["a"]'];
  for (const path of paths)
    for (let changed = 0; changed < 5; changed++) {
      let count = 0;
      const [left, right] = [make(() => 0), make(() => Number(count++ === changed))];
      const alike = m.match(masked(left, { [path]: m.anything() }), masked(right, { [path]: m.anything() })).pass;
      expect([path, changed, alike]).toEqual([path, changed, m.match(left, m.equalTo(right, { ignore: [path] })).pass]);
    }
});

test('instances, Sets, errors and what toJSON gives', () => {
  class User {
    id = 1;
  }
  class Entity {
    #id = 2;
    toJSON() {
      return { id: this.#id };
    }
  }
  const at = new Date(0);
  const value = {
    user: new User(),
    set: new Set([{ id: 3 }]),
    entity: new Entity(),
    error: new Error('x', { cause: { id: 4 } }),
    at,
  };
  const copy = masked(value, { '**.id': aNumber() });
  const id = '<a number>';
  expect([copy.user instanceof User, copy.user.id, value.user.id]).toEqual([true, id, 1]);
  expect([[...copy.set], [...value.set]]).toEqual([[{ id }], [{ id: 3 }]]);
  expect(copy.entity).toEqual({ id });
  expect([copy.error.message, copy.error.cause, value.error.cause]).toEqual(['x', { id }, { id: 4 }]);
  expect(copy.at).toBe(at);
});

test('a link back leads to the copy, and a shared part is masked only at its path', () => {
  const root = { id: 1, children: [] };
  root.children.push({ id: 2, parent: root });
  for (const path of ['id', '**.id']) {
    const copy = masked(root, { [path]: aNumber() });
    expect([copy.id, copy.children[0].parent === copy, root.children[0].parent.id]).toEqual(['<a number>', true, 1]);
  }
  const user = { id: 1 };
  expect(masked({ a: user, b: user }, { 'a.id': aNumber() })).toEqual({ a: { id: '<a number>' }, b: { id: 1 } });
});

test('paths may overlap', () => {
  expect(masked({ a: { id: 1 } }, { '**.id': aNumber(), 'a.id': m.gt(0) })).toEqual({
    a: { id: '<a number greater than 0>' },
  });
});

test('a mismatch throws a report of every place, and so does a path that reaches nothing', () => {
  const body = { rows: [{ id: 'x' }, { id: ID }, { id: 7 }] };
  const report = failureOf(() => masked(body, { 'rows.*.id': aUuid(), 'rows.*.uid': aUuid() }));
  for (const part of [
    'masked(received, paths)',
    'received.rows[0].id',
    'received.rows[2].id',
    '"rows.*.uid" reaches nothing',
  ])
    expect(report).toContain(part);
  expect(masked(body, { 'rows.*.uid': optional(aUuid()) })).toEqual(body);
  expect(failureOf(() => masked(body, { 'rows.*.id': optional(aUuid()) }))).toContain('received.rows[0].id');
});

test('misuse', () => {
  for (const masks of [undefined, ['id'], aUuid(), { 'a..b': 1 }])
    expect(failureOf(() => masked({}, masks))).toContain('Pass an object of paths and patterns');
  expect(failureOf(() => masked({ id: 1 }, { id: aUuid }))).toContain('Call it: aUuid(…)');
  expect(failureOf(() => masked(Promise.resolve({}), { id: optional(1) }))).toContain('Await it');
});

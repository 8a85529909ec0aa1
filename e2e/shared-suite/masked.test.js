import { boom, failureOf } from './helpers.js';
import { expect, m, test } from './runner.js';

const { masked, aUuid, aNumber, aDate, aString, anIsoDate, optional } = m;
const ID = 'f47ac10b-58cc-4372-a567-0e02b2c3d479';
const [ADA, BO] = ['0193e4a1-7c2b-7f10-9d3e-5a6b7c8d9e0f', '9b2f0c1e-4d3a-4f6b-8c7d-1e2f3a4b5c6d'];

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

test('a cycle that is both on and off a path unfolds as stored snapshots have it', () => {
  const owner = { pets: [] };
  owner.pets.push(owner);
  const copy = masked({ a: owner, b: owner }, { 'a.id': optional(1) });
  expect([copy.a === copy.b, copy.a.pets[0] === copy.a, copy.b.pets[0] === copy.a]).toEqual([false, true, true]);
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

/** Each user links to the one before and the one after. */
function linkedUsers(count) {
  const users = Array.from({ length: count }, (_, id) => ({ id, friends: [] }));
  for (let id = 1; id < count; id++) {
    users[id].friends.push(users[id - 1]);
    users[id - 1].friends.push(users[id]);
  }
  return users;
}

test('parts off the paths are left alone', () => {
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const unreadable = Object.defineProperty({}, 'lazy', { get: boom, enumerable: true });
  for (const other of [linkedUsers(800), unreadable, { toJSON: boom }, [proxy], endless()]) {
    const copy = masked({ id: 1, other }, { id: aNumber() });
    expect([copy.id, copy.other === other]).toEqual(['<a number>', true]);
  }
  const copy = masked(Object.assign(unreadable, { id: 1, n: 2 }), { id: aNumber(), n: aNumber() });
  expect([copy.id, copy.n, Object.keys(copy)]).toEqual(['<a number>', '<a number>', ['lazy', 'id', 'n']]);
  expect(() => copy.lazy).toThrow('boom');
  expect(failureOf(() => masked(unreadable, { lazy: aNumber() }))).toContain('Threw: Error: boom');
  expect(failureOf(() => masked(endless(), { '**.id': aNumber() }))).toContain('limit of 10,000 levels');
});

test('paths and matchers follow a long chain of links', () => {
  const users = linkedUsers(800);
  const [byPath, byMatcher] = [masked(users, { '**.id': aNumber() }), masked(users, [aNumber()])];
  expect([byPath[799].friends[0].id, byMatcher[799].friends[0].id]).toEqual(['<a number>', '<a number #799>']);
});

test('a Set keeps its size, and a Map too', () => {
  const ids = new Set([ID, ADA, BO]);
  expect([...masked(ids, { '*': aUuid() })]).toEqual(['<a UUID>', '<a UUID> (2)', '<a UUID> (3)']);
  expect([...masked(ids, [aUuid()])]).toEqual(['<a UUID #1>', '<a UUID #2>', '<a UUID #3>']);
  expect(masked(new Map([new Date(0), new Date(0)].map((key, index) => [key, index])), [aDate()]).size).toBe(2);
});

test('a list of matchers numbers equal parts, so a wrong foreign key changes the copy', () => {
  const make = (ada, bo, buyer) => ({
    users: [{ id: ada, at: '2026-01-02' }, { id: bo }],
    orders: [{ at: '2026-01-01', paid: '2026-01-02', userId: buyer, note: null }],
    totals: new Map([[buyer, { id: ada }]]),
  });
  const masks = [aUuid(), anIsoDate()];
  const [first, second] = [1, 2].map((number) => `<${m.describePattern(anIsoDate())} #${number}>`);
  const copy = masked(deepFreeze(make(ADA, BO, BO)), masks);
  expect(copy).toStrictEqual({
    users: [{ id: '<a UUID #1>', at: first }, { id: '<a UUID #2>' }],
    orders: [{ at: second, paid: first, userId: '<a UUID #2>', note: null }],
    totals: new Map([['<a UUID #2>', { id: '<a UUID #1>' }]]),
  });
  expect(masked(make(BO, ID, ID), masks)).toStrictEqual(copy);
  expect(masked(make(ADA, BO, ADA), masks)).not.toEqual(copy);
  expect(masked(ID, [aUuid()])).toBe('<a UUID #1>');
});

test('objects are numbered by equality, at a linear cost', () => {
  const label = m.describePattern(aDate());
  expect(masked([new Date(5), new Date(1), new Date(5)], [aDate()])).toEqual([1, 2, 1].map((n) => `<${label} #${n}>`));
  const readsFor = (count) => {
    let reads = 0;
    const counting = { get: (target, key) => (reads++, target[key]) };
    const refs = Array.from({ length: count }, (_, index) => new Proxy({ ref: index >> 1 }, counting));
    expect(masked(refs, [m.predicate('a ref', (part) => 'ref' in part)]).at(-1)).toBe(`<a ref #${count / 2}>`);
    return reads;
  };
  expect(readsFor(2000)).toBeLessThan(12 * readsFor(200));
});

test('the first matcher takes a part, and two with one description share their numbers', () => {
  expect(masked([ID, 'x'], [aUuid(), aString()])).toEqual(['<a UUID #1>', '<a string #1>']);
  const [one, two] = [1, 2].map((id) => m.predicate('an id', (part) => part === id));
  expect(masked([1, 2], [one, two])).toEqual(['<an id #1>', '<an id #2>']);
  expect(masked({ n: 1 }, [expect.any(Number)]).n).toMatch(/^<.*Number.* #1>$/);
});

test('a list masks what toJSON gives, and leaves the keys of objects', () => {
  expect(masked({ a: { toJSON: () => ID }, b: { toJSON: () => [ID] }, [ID]: 1 }, [aUuid()])).toEqual({
    a: '<a UUID #1>',
    b: ['<a UUID #1>'],
    [ID]: 1,
  });
});

test('a matcher that masks nothing throws unless it is optional, and so does one that throws', () => {
  const row = { id: ID, parent: null, child: undefined };
  const report = failureOf(() => masked(row, [aUuid(), aNumber()]));
  expect(report).toContain('masked(received, matchers)');
  expect(report).toContain('Nothing is masked as a number. If that may be, wrap it in optional(…).');
  expect(masked(row, [optional(aUuid()), optional(aNumber())])).toStrictEqual({ ...row, id: '<a UUID #1>' });
  const careless = m.predicate('an id', (part) => part.length === 36);
  expect(failureOf(() => masked(row, [careless]))).toMatch(/received\.parent\n.*\n {2}Threw: TypeError/);
});

test('misuse', () => {
  expect(failureOf(() => masked({ id: ID }, [aUuid]))).toContain('Call it: aUuid(…)');
  expect(failureOf(() => masked({ id: ID }, aUuid(), aDate()))).toContain('Put the matchers in one array');
  for (const masks of [undefined, ['id'], [], [aUuid(), /a/], aUuid(), { 'a..b': 1 }])
    expect(failureOf(() => masked({}, masks))).toContain('Pass an object of paths and patterns');
  expect(failureOf(() => masked({ id: 1 }, { id: aUuid }))).toContain('Call it: aUuid(…)');
  expect(failureOf(() => masked(Promise.resolve({}), { id: optional(1) }))).toContain('Await it');
});

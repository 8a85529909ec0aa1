import { describe, expect, test } from 'vitest';
import {
  areEqualPlans,
  build,
  casesOf,
  community,
  randomFrom,
  randomPlan,
  variantOf,
} from '../../../test-support/graphs.js';
import { boom, outcome, paths, range, throwingAt, why, withTesters } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

const leafPaths = (mismatches) =>
  mismatches.flatMap(({ path, nested }) => (nested.length > 0 ? leafPaths(nested) : [path.join('.')]));

/** A tester that has no verdict is asked once for each step. */
function stepsOf(work) {
  let steps = 0;
  withTesters([() => void steps++], work);
  return steps;
}

describe('random graphs', () => {
  function* cases(count, seed) {
    for (let index = 0; index < casesOf(count); index++) {
      const random = randomFrom(seed + 7919 * index);
      const left = randomPlan(random, index % 50 === 0 ? 40 : 8);
      const right = random(8) ? variantOf(left, random) : randomPlan(random);
      const ignoreOrder = random(2) === 0;
      yield { left, right, ignoreOrder, isEqual: areEqualPlans(left, right, ignoreOrder), index };
    }
  }

  test('agree with brute force, in both directions and in every mode', () => {
    const counts = { true: 0, false: 0 };
    for (const each of cases(4000, 1)) {
      const { left, right, ignoreOrder, isEqual } = each;
      const [a, b] = [build(left), build(right)];
      const found = [outcome(a, m.equalTo(b, { ignoreOrder })), outcome(b, m.equalTo(a, { ignoreOrder }))];
      const wanted = isEqual ? 'match' : 'mismatch';
      if (found.some((result) => result !== wanted)) expect(found, JSON.stringify(each)).toEqual([wanted, wanted]);
      counts[isEqual]++;
    }
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(casesOf(1000));
  });

  test('take steps in proportion to the pairs of their links, and a failure names a place', () => {
    const linksIn = (plan) => plan.reduce((sum, { links }) => sum + links.length + 1, 0);
    for (const each of cases(1000, 2)) {
      const { left, right, ignoreOrder, isEqual } = each;
      let result;
      const steps = stepsOf(() => (result = m.match(build(left), m.equalTo(build(right), { ignoreOrder }))));
      const isSound = result.pass === isEqual && (isEqual || result.mismatches.length > 0);
      if (!isSound) expect.unreachable(JSON.stringify(each));
      expect(steps, JSON.stringify(each)).toBeLessThanOrEqual(200 * linksIn(left) * linksIn(right));
    }
  });
});

test('children in a Map that point back to their parent', () => {
  const tree = (name) => {
    const root = { children: new Map(), name };
    root.children.set('a', { parent: root });
    return [root];
  };
  expect([outcome(tree('a'), tree('a')), paths(tree('a'), tree('b'))]).toEqual(['match', ['0.name']]);
});

test('the verdict is the same in both directions', () => {
  const a = {};
  a.a = a;
  expect([outcome(a, { a: { a } }), outcome({ a: { a } }, a)]).toEqual(['match', 'match']);
});

class Entity {
  get isNamed() {
    return 'name' in this;
  }
}

describe.each([
  ['arrays', {}, {}],
  ['arrays in any order', {}, { ignoreOrder: true }],
  ['Sets', { hold: (links) => new Set(links) }, {}],
  ['Maps', { hold: (links) => new Map(links.entries()) }, {}],
  ['Maps with object keys', { hold: (links) => new Map(links.map((link) => [link, 1])) }, {}],
  ['instances in Sets', { hold: (links) => new Set(links), make: () => new Entity() }, { ignoreOrder: true }],
])('users and groups, linked through %s', (_, plan, options) => {
  test.each([4, 20, 2000])('%i of each: one name is one mismatch, at its shortest path', (size) => {
    const expected = m.equalTo(community(size, plan), options);
    expect(m.match(community(size, plan), expected).pass).toBe(true);
    const changed = community(size, { ...plan, renamed: 3 });
    expect(leafPaths(m.match(changed, expected).mismatches)).toEqual(['users.3.name']);
    expect(m.match(changed, m.not(expected)).pass).toBe(true);
  });
});

test('entities that are each one step from the root, as the elements of an order-free list', () => {
  const [{ users }, expected] = [community(3000, { renamed: 1700 }), community(3000).users.toReversed()];
  expect(leafPaths(m.match(users, m.consistsOf(expected)).mismatches)).toEqual(['1700.name']);
});

const ring = (size, changed) => {
  const nodes = range(size).map((id) => ({ value: id === changed ? -1 : id }));
  for (const [id, node] of nodes.entries())
    Object.assign(node, { next: nodes[(id + 1) % size], prev: nodes.at(id - 1) });
  return nodes[0];
};

test('a doubly linked ring has its one difference by the shorter way round', () => {
  expect([paths(ring(60, 2), ring(60)), paths(ring(60, 58), ring(60))]).toEqual([
    ['next.next.value'],
    ['prev.prev.value'],
  ]);
});

test('an entity that is missing from a linked list of them is one entry', () => {
  const [received, expected] = [community(30), community(30)];
  received.users.splice(4, 1);
  expect(m.match(received, expected).mismatches.map(({ path, kind }) => [path, kind])).toEqual([
    [['users', 4], 'missing'],
  ]);
});

test('a link to the wrong entity is reported at the link', () => {
  const received = community(30);
  received.users[5].groups[0] = received.groups[20];
  expect(paths(received, community(30))).toEqual(['users.5.groups.0']);
});

test('private state that differs is found, though the fields fail too by leading back to it', () => {
  class User {
    #pin;
    constructor(pin) {
      this.#pin = pin;
    }
    get pin() {
      return this.#pin;
    }
  }
  const users = (pins) => {
    const list = pins.map((pin) => new User(pin));
    return list.map((user, index) => Object.assign(user, { friend: list.at(index - 1) }));
  };
  expect(paths(users([1, 2, 3]), users([1, 9, 3]))).toEqual(['1.pin']);
});

test('what is ignored in an entity stays ignored where its parts point back to it', () => {
  const authors = (firstId) =>
    range(3).map((n) => {
      const author = { id: firstId + n, name: `${n}` };
      return Object.assign(author, { posts: [{ author }] });
    });
  expect(outcome(authors(0), m.equalTo(authors(10), { ignore: ['*.id'] }))).toBe('match');
  expect(outcome(community(50, { renamed: 3 }), m.equalTo(community(50), { ignore: ['**.name'] }))).toBe('match');
});

test('matchers inside a graph get final answers', () => {
  const holder = (inner) => {
    const node = { inner };
    return Object.assign(node, { self: [node, { deep: node }] });
  };
  const expected = [holder(1), holder(m.not(ring(40)))];
  expect([ring(40), ring(40, 20)].map((inner) => outcome([holder(1), holder(inner)], expected))).toEqual([
    'mismatch',
    'match',
  ]);
});

test('a pattern whose links all go through matchers, deeper than one stack holds', () => {
  const pattern = community(200);
  for (const user of pattern.users) user.groups = m.consistsOf(user.groups);
  for (const group of pattern.groups) group.members = m.consistsOf(group.members);
  expect([community(200), community(200, { renamed: 100 })].map((value) => m.match(value, pattern).pass)).toEqual([
    true,
    false,
  ]);
});

test('a throw anywhere in a graph is an error under negation', () => {
  const broken = community(30, { renamed: 1 });
  broken.groups[17].extra = throwingAt('a');
  const expected = community(30);
  expected.groups[17].extra = { a: 1 };
  expect([outcome(broken, expected), paths(broken, expected)]).toEqual([
    'error',
    ['users.1.name', 'groups.17.extra.a'],
  ]);
  expect(outcome(ring(40, 1), Object.assign(ring(40), { other: m.predicate('x', boom) }))).toBe('error');
});

test('an unrelated, equal object with a cycle does not change the report of a failing consistsOf', () => {
  const ring = (isClosed) => {
    const node = { name: 'ring' };
    return Object.assign(node, { next: isClosed ? node : null });
  };
  const rows = (total) => range(4).map((id) => ({ id, total: id === 2 ? total : 5 }));
  const [withCycle, without] = [true, false].map((isClosed) =>
    m.match({ ring: ring(isClosed), rows: rows(1) }, { ring: ring(isClosed), rows: m.consistsOf(rows(9).reverse()) }),
  );
  expect(leafPaths(without.mismatches)).toEqual(['rows.2.total']);
  expect(withCycle.message()).toBe(without.message());
});

test.each([false, true])('a negated, order-free graph of 2,000 with matchers gets a verdict (Maps: %s)', (hasMaps) => {
  const make = (score) => {
    const graph = community(1000);
    for (const entity of [...graph.users, ...graph.groups])
      Object.assign(entity, { score }, hasMaps && { tags: new Map([['name', entity.name]]) });
    return graph;
  };
  const [received, pattern] = [make(1), m.not(m.equalTo(make(m.aNumber()), { ignoreOrder: true }))];
  expect(m.match(received, pattern).pass).toBe(false);
  received.users[7].name = 'renamed';
  expect(m.match(received, pattern).pass).toBe(true);
});

describe('limits', () => {
  const LIMIT = expect.objectContaining({ name: 'MatchwiseLimitError' });

  test('a chain is too deep only where no shorter route leads', () => {
    expect(m.match(ring(1900), ring(1900)).pass).toBe(true);
    expect(() => m.match(ring(2100), ring(2100))).toThrow(LIMIT);
  });

  test('a getter that makes new objects for ever', () => {
    const endless = () => ({
      get next() {
        return endless();
      },
    });
    expect(() => m.match(endless(), endless())).toThrow(LIMIT);
  });

  test('two rings that meet in more than a million pairs', () => {
    const blank = (size) => {
      const nodes = range(size).map(() => ({}));
      return nodes.map((node, id) => Object.assign(node, { next: nodes.at(id - 1) }));
    };
    expect(() => m.match(blank(1009), m.elements(blank(1013).slice(4)))).toThrow('1,000,000 pairs');
  });
});

describe('arrays', () => {
  const having = Object.assign;

  test('named keys count in a shape, as in toMatchObject', () => {
    const shape = (total) => m.fields({ rows: having([1], { total }) });
    expect([1, 2].map((total) => outcome({ rows: having([1], { total: 1, page: 1 }) }, shape(total)))).toEqual([
      'match',
      'mismatch',
    ]);
  });

  test('a number beyond the indexes is a named key', () => {
    expect(outcome(having([], { 1700000000000: 1 }), having([], { 1700000000000: 2 }))).toBe('mismatch');
  });

  test('vast sparse ones are compared by what they hold', () => {
    const sparse = (length, entries) => having(new Array(length), entries);
    expect(why(sparse(1e8), sparse(1.5e8))).toBe('received.length\n  Expected: 150000000\n  Received: 100000000');
    expect([1, 2].map((last) => outcome(sparse(1e8, { 7: 1 }), sparse(1e8, { 7: last })))).toEqual([
      'match',
      'mismatch',
    ]);
    expect(outcome(sparse(1e8), m.size(1e8))).toBe('match');
    for (const pattern of [m.every(1), m.containsNone([1]), m.equalTo(sparse(1e8), { ignoreOrder: true })])
      expect(() => m.match(sparse(1e8), pattern)).toThrow('more holes than the limit');
  });
});

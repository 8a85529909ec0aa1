import { appendFileSync } from 'node:fs';
import { toIncludeSameMembers } from 'jest-extended';
import { community, instances, records, SHAPES, shuffled, smallRecords, webhookExamples } from './data.js';
import { inTurn, liveMegabytes, median, mustFail, time } from './measure.js';
import { sortBoth } from './peers.js';
import { expect, m, mocks, test } from './runner.js';

function row(work, against, target, measure) {
  test(
    work,
    () => appendFileSync('rows.jsonl', `${JSON.stringify({ work, against, target, unit: 'ms', ...measure() })}\n`),
    600_000,
  );
}

function alone(work, assertion) {
  row(work, undefined, undefined, () => ({ ours: median([1, 2, 3].map(() => time(assertion()))) }));
}

function consistsOf(count, make = records) {
  const [received, expected] = [shuffled(make(count)), make(count)];
  return { received, expected, assertion: () => expect(received).toConsistOf(expected) };
}

/** What pairing holds when it reaches its last pattern, on top of the two lists. */
function heldMegabytes(count) {
  const { received, expected } = consistsOf(count);
  let held;
  const lists = [
    [...received, 'last'],
    [...expected, m.predicate('last', () => (held = liveMegabytes()))],
  ];
  const before = liveMegabytes();
  expect(lists[0]).toConsistOf(lists[1]);
  return held - before;
}

for (const [shape, make] of Object.entries(SHAPES)) {
  row(`\`toConsistOf\`, 2,000 ${shape}`, 'sort both, `toEqual`', 0.35, () => {
    const { received, expected, assertion } = consistsOf(2000, make);
    return inTurn(assertion, sortBoth(received, expected));
  });
}

row('`toContainEach`, 2,000 `fields({ name, id: aNumber() })`', 'sort both, `toEqual`', 0.7, () => {
  const { received, expected } = consistsOf(2000, smallRecords);
  const ours = () => expect(received).toContainEach(expected.map(({ name }) => m.fields({ name, id: m.aNumber() })));
  return inTurn(ours, sortBoth(received, expected));
});

row('`toContainEach`, 2,000 `fields` patterns with a literal and a matcher', 'sort both, `toEqual`', 1, () => {
  const { received, expected } = consistsOf(2000);
  const ours = () =>
    expect(received).toContainEach(expected.map(({ id }) => m.fields({ name: m.startsWith('user'), id })));
  return inTurn(ours, sortBoth(received, expected));
});

row('`toConsistOf`, 100,000 records', 'ours on 10,000', 20, () =>
  inTurn(consistsOf(100_000).assertion, consistsOf(10_000).assertion, 5),
);

row('The same, memory', 'ours on 10,000', 20, () => ({
  peer: heldMegabytes(10_000),
  ours: heldMegabytes(100_000),
  unit: 'MB',
}));

row('10,000 records of which none pairs, report included', 'ours passing', 10, () => {
  const { received, assertion } = consistsOf(10_000);
  const others = records(10_000, 10_000);
  return inTurn(() => mustFail(() => expect(received).toConsistOf(others)), assertion);
});

row('10,000 small records, each with one wrong field, report included', 'ours passing', 6, () => {
  const { received, assertion } = consistsOf(10_000, smallRecords);
  const others = smallRecords(10_000).map((record) => ({ ...record, addr: { ...record.addr, city: 'Bonn' } }));
  return inTurn(() => mustFail(() => expect(received).toConsistOf(others)), assertion, 9);
});

row('`toMatchFields` on the webhook examples', '`toMatchObject`', 0.33, () => {
  const [received, expected] = [{ events: webhookExamples() }, { events: webhookExamples() }];
  return inTurn(
    () => expect(received).toMatchFields(expected),
    () => expect(received).toMatchObject(expected),
    5,
  );
});

function smallAssertions(name) {
  const [user] = records(1);
  return () => {
    for (let count = 0; count < 2000; count++)
      expect(user)[name]({ id: 0, name: 'user 0', address: { city: 'city 0' } });
  };
}

row('A small passing `toMatchFields`, 2,000 times', 'a custom matcher that does nothing', 1.25, () => {
  expect.extend({ toPass: () => ({ pass: true }) });
  return inTurn(smallAssertions('toMatchFields'), smallAssertions('toPass'));
});

/** The assertion, made to run under these settings. */
const under = (settings, assertion) => () => {
  const restore = m.configure(settings);
  assertion();
  restore();
};

const equality = (name, received, expected) => () => expect(received)[name](expected);

// These targets are set against Jest's `toEqual` only.
for (const [getters, target] of [
  ['always', 2],
  ['private', 1],
]) {
  row(
    `2,000 instances with five getters, under \`getters: '${getters}'\``,
    '`toEqual`',
    process.env.VITEST ? undefined : target,
    () => {
      const lists = [instances(2000), instances(2000)];
      return inTurn(under({ getters }, equality('toMatchPattern', ...lists)), equality('toEqual', ...lists));
    },
  );
}

row("The same under `'private'`", 'ours on plain copies', 2, () => {
  const lists = [instances(2000), instances(2000)];
  const copies = lists.map((list) => list.map((instance) => ({ ...instance })));
  return inTurn(
    under({ getters: 'private' }, equality('toMatchPattern', ...lists)),
    equality('toMatchPattern', ...copies),
  );
});

function negativeCheck(work, makeAssertion) {
  row(work, "ours under `doubtfulPasses: 'allow'`", 2.5, () => {
    const assertion = makeAssertion();
    return inTurn(assertion, under({ doubtfulPasses: 'allow' }, assertion));
  });
}

function containsNone(count) {
  const [received, others] = [records(count), records(count, count)];
  return () => expect(received).toContainNone(others);
}

negativeCheck('`toContainNone`, 2,000 records against 2,000 others', () => containsNone(2000));

row('The same, 20,000 against 20,000', 'ours on 2,000', 20, () => inTurn(containsNone(20_000), containsNone(2000), 5));

negativeCheck('`.not.toHaveCall`, 2,000 calls', () => {
  const mock = mocks.fn();
  for (const record of records(2000)) mock('/users', record);
  return () => expect(mock).not.toHaveCall('/users', { id: -1 });
});

negativeCheck('`absent()` in each of 2,000 records', () => {
  const received = records(2000);
  return () => expect(received).toMatchEvery(m.fields({ password: m.absent() }));
});

negativeCheck('No password `somewhere` in 2,000 records', () => {
  const received = records(2000);
  return () => expect(received).not.toMatchPattern(m.somewhere(m.fields({ password: m.anything() })));
});

row('A graph of 5,000 linked entities', 'ours on 500', 20, () => {
  const [large, small] = [5000, 500].map((count) => [community(count / 2), community(count / 2)]);
  return inTurn(
    () => expect(large[0]).toMatchPattern(large[1]),
    () => expect(small[0]).toMatchPattern(small[1]),
    9,
  );
});

row('The same with one name changed, in any order, report included', 'ours on 500', 20, () => {
  const failing = (count) => {
    const [received, pattern] = [community(count / 2), m.equalTo(community(count / 2), { ignoreOrder: true })];
    received.users[7].name = 'renamed';
    return () => mustFail(() => expect(received).toMatchPattern(pattern));
  };
  return inTurn(failing(5000), failing(500), 5);
});

row('Two equal 1 MB Buffers', '`toEqual`, one run', 0.01, () => {
  const [received, expected] = [Buffer.alloc(2 ** 20, 'abc'), Buffer.alloc(2 ** 20, 'abc')];
  return inTurn(
    () => expect(received).toMatchPattern(expected),
    () => expect(received).toEqual(expected),
    1,
  );
});

row('`toConsistOf`, the 2,000 records again', '`toIncludeSameMembers`, one run', 0.01, () => {
  expect.extend({ toIncludeSameMembers });
  const { received, expected, assertion } = consistsOf(2000);
  return {
    ours: median([1, 2, 3, 4, 5].map(() => time(assertion))),
    peer: time(() => expect(received).toIncludeSameMembers(expected)),
  };
});

const numbers = (count) => Array.from({ length: count }, (_, index) => index);

/** No shortcut applies to these, so pairing tries each pattern on the elements that are left, a million times in all. */
function opaquePredicates() {
  const received = shuffled(numbers(2000));
  const patterns = numbers(2000).map((n) => m.predicate('n', (value) => value === n));
  return () => expect(received).toConsistOf(patterns);
}

row('2,000 numbers against `gte(n)` or `lte(n)`, the slowest of 18 orders', '2,000 opaque predicates', 4, () => {
  const orders = [numbers(2000), numbers(2000).reverse(), shuffled(numbers(2000))];
  const times = [m.gte, m.lte].flatMap((bound) =>
    orders.flatMap((received) =>
      orders.map((order) => {
        // The two shuffled lists must not be in the same order.
        const patterns = order.map((n) => bound(order === orders[2] ? (7 * n) % 2000 : n));
        return time(() => expect(received).toConsistOf(patterns));
      }),
    ),
  );
  return { ours: Math.max(...times), peer: median([1, 2, 3].map(() => time(opaquePredicates()))) };
});

row('`toContainNone`, 2,000 `fields({ name: endsWith(…) })`', '2,000 opaque predicates', 10, () => {
  const received = smallRecords(2000);
  const patterns = numbers(2000).map((n) => m.fields({ name: m.endsWith(`#${n}`) }));
  const [ours, peer] = [() => expect(received).toContainNone(patterns), opaquePredicates()];
  return { ours: median([1, 2, 3].map(() => time(ours))), peer: median([1, 2, 3].map(() => time(peer))) };
});

alone('10,000 identical records', () => {
  const [received, expected] = [0, 1].map(() => numbers(10_000).map(() => records(1)[0]));
  return () => expect(received).toConsistOf(expected);
});

alone('10,000 identical records and one pattern too many, report included', () => {
  const [received, expected] = [10_000, 10_001].map((count) => numbers(count).map(() => records(1)[0]));
  return () => mustFail(() => expect([...received, 'other']).toConsistOf(expected));
});

alone('One augmenting path through 100,000 predicates', () => {
  const received = numbers(100_000);
  const patterns = received.map((n) =>
    m.predicate('n', (value) => (n === 99_999 ? value === 0 : value === n || value === n + 1)),
  );
  return () => expect(received).toConsistOf(patterns);
});

alone('`.not.toContainEach`, 2,000 `fields` patterns, each with a predicate of its own', () => {
  const received = records(2000);
  const patterns = numbers(2000).map((n) => m.fields({ id: -1 - n, name: m.predicate((name) => name.length === n) }));
  return () => expect(received).not.toContainEach(patterns);
});

alone('4,000 linked entities that only `near` tells apart', () => {
  const ring = (partOf) => {
    const nodes = numbers(4000).map((n) => ({ meta: { n: partOf(n) } }));
    for (const [n, node] of nodes.entries()) node.next = [nodes[(n + 1) % 4000], nodes[(n + 7) % 4000]];
    return nodes;
  };
  const [received, patterns] = [ring((n) => n), ring((n) => m.near(n, 0.1)).reverse()];
  return () => expect(received).toMatchPattern(m.equalTo(patterns, { ignoreOrder: true }));
});

alone('A failing `consistsOf`, 1,000 levels deep, report included', () => {
  const received = numbers(1000).reduce((inner) => [0, inner], 1);
  const pattern = numbers(1000).reduce((inner) => m.consistsOf([inner, 0]), 2);
  return () => mustFail(() => expect(received).toMatchPattern(pattern));
});

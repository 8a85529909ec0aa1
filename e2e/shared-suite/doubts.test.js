// How doubts are sought and shown. slips.js has the slips themselves.
import { failureOf, under, warningsOf } from './helpers.js';
import { expect, m, mocks, test } from './runner.js';

const calledWith = (...calls) => {
  const mock = mocks.fn();
  for (const args of calls) mock(...args);
  return mock;
};
const schemaOfNumbers = {
  '~standard': { vendor: 'test', validate: (n) => (typeof n === 'number' ? { value: n } : { issues: [{}] }) },
};
class Ghost {}
const thrower = () => {
  throw Object.assign(new Error('no'), { code: 7 });
};
const rejected = { type: 'rejected', error: 'x' };
const ISO = '2026-01-01T00:00:00.000Z';
const { not, fields, absent, containsNone } = m;

test('a slip changes no failure', () => {
  for (const [value, pattern] of [
    [[rejected, { type: 'rejected' }], containsNone([{ type: 'rejected' }])],
    [[rejected], m.some({ type: 'rejected' }, { times: 1 })],
    [{ pin: 1, id: 1 }, fields({ Pin: absent(), id: 2 })],
  ]) {
    const [allowed, failed] = ['allow', 'fail'].map((setting) =>
      under(m, setting, () => m.match(value, pattern).message()),
    );
    expect(allowed).toContain('1 mismatch');
    expect(failed).toBe(allowed);
  }
});

test('a slip is found among thousands of patterns, where the index skips most pairs', () => {
  const range = (from) => Array.from({ length: 2000 }, (_, index) => from + index);
  const rows = (last) => [...range(0).map((id) => ({ id })), last];
  const patterns = (last) => [...range(5000).map((id) => fields({ id })), last];
  for (const [element, pattern] of [
    [{ id: 3000 }, fields({ id: '3000' })],
    [{ id: '3000' }, { id: 3000 }],
    [{ id: 3000, name: 'a' }, { id: 3000 }],
    [{ ID: 3000 }, fields({ id: 3000 })],
    [{ id: 'abc' }, { id: /b/ }],
    [{ id: new Ghost() }, { id: Ghost }],
    [{ id: new Date(ISO) }, { id: ISO }],
    [{ id: ISO }, { id: new Date(ISO) }],
  ]) {
    const verdicts = ['allow', 'fail'].map((setting) =>
      under(m, setting, () => m.match(rows(element), containsNone(patterns(pattern)))),
    );
    expect(verdicts.map(({ pass }) => pass)).toEqual([true, false]);
    expect(verdicts[1].message()).toContain('received[2000]');
  }
  expect(under(m, 'fail', () => m.match('3', not(m.isIn(range(0)))).pass)).toBe(false);
});

test('a warning names its place, what would have matched and the remedy, once, and not through console', () => {
  const spy = mocks.spyOn(console, 'warn');
  const send = calledWith(['/save'], ['/delete', { id: 7 }]);
  const warnings = warningsOf(m, () => {
    for (let round = 0; round < 3; round++) expect(send).not.toHaveCall('/delete');
    expect({ users: [{ id: 7 }] }).not.toMatchFields({ users: [{ id: '7' }] });
  });
  expect(spy.mock.calls).toHaveLength(0);
  expect(warnings.map((text) => text.replace(/ at \S*doubts\.test\.[jt]s:\d+:\d+\n/, ' at PLACE\n'))).toEqual([
    `matchwise: doubtful pass at PLACE
  received.calls[1]
    Would have matched: ["/delete", {"id": 7}]
    Slip: the call has further arguments; a last anyRest() allows them
    Write: .not.toHaveCall("/delete", anyRest())
    In place of: .not.toHaveCall(…)
    If you mean it, end the arguments with absent() (see doubtfulPasses).
`,
    `matchwise: doubtful pass at PLACE
  received.users[0].id
    Would have matched: 7
    Slip: only the type differs: a number, not a string
    Write: 7
    In place of: "7"
    If you mean it, put the pattern in equalTo(…) (see doubtfulPasses).
`,
  ]);
});

test('of the alternatives of a chain, one that holds beyond doubt is enough', () => {
  const doubtful = (chain) => chain.to(containsNone([{ type: 'rejected' }]));
  expect(warningsOf(m, () => m.expectThat([rejected]).any((chain) => [doubtful(chain), chain.to(m.size(1))]))).toEqual(
    [],
  );
  expect(
    warningsOf(m, () => m.expectThat([rejected]).any((chain) => [doubtful(chain), chain.to(m.size(2))])),
  ).toHaveLength(1);
});

test("looking for a doubt runs none of the user's code again without a slip, and never a function under throws", () => {
  let [tests, calls] = [0, 0];
  under(m, 'fail', () => expect([1, 2]).toContainNone([m.predicate(() => tests++ < 0)]));
  const once = m.match.bind(undefined, () => thrower(calls++), not(m.throws({ code: 7 })));
  expect([under(m, 'fail', once).pass, tests, calls]).toEqual([false, 2, 1]);
});

test('looking for a doubt runs no getter that a pattern names', () => {
  let reads = 0;
  class Order {
    id = 1;
    get lines() {
      return ++reads;
    }
  }
  under(m, 'fail', () =>
    expect([new Order(), { order: new Order(), n: 1 }]).toContainNone([{ lines: 1 }, { order: { lines: 1 } }]),
  );
  expect(reads).toBe(0);
});

test('looking for a doubt never throws', () => {
  const schema = { '~standard': { validate: thrower } };
  const hostile = new Proxy({}, { ownKeys: thrower });
  under(m, 'fail', () => expect([1]).toContainNone([schema]));
  under(m, 'fail', () => expect(hostile).toMatchFields({ pin: absent() }));
  expect(() => m.configure({ doubtfulPasses: 'error' })).toThrow("Pass 'warn' or 'fail' or 'allow'");
});

test('in a failure the slip is the hint', () => {
  const hintOf = (value, pattern) => m.match(value, pattern).message().replace(/\s+/g, ' ');
  expect(hintOf(calledWith(['/a', 1]), m.calledWith('/a'))).toContain('a last anyRest() allows them');
  expect(hintOf(calledWith(['/a']), m.calledWith('/a', m.anything()))).toContain('optional(…) does');
  expect(hintOf(calledWith([rejected]), m.calledWith({ type: 'rejected' }))).toContain('fields(…) ignores other keys');
  expect(hintOf(ISO, m.aDate())).toContain('anIsoDate(…) reads it');
  expect(hintOf(['a'], m.includes('a'))).toContain('some(…) tests its elements');
  expect(hintOf(1, schemaOfNumbers)).toContain('conformsTo(…)');
  expect(hintOf({ n: Promise.resolve(1) }, { n: 1 })).toContain('not awaited');
  expect(hintOf([{ pin: 1 }], fields({ pin: 1 }))).toContain('every(…) tests them');
  expect(hintOf({ rows: [{ pin: 1 }] }, m.properties({ 'rows.*.pin': 1 }))).toContain('* in a path is a plain key');
  expect(
    hintOf(
      1,
      m.predicate((n) => {
        String(n);
      }),
    ),
  ).toContain('the test gave undefined');
});

test('a matcher that is spread into an object is misuse, also where it would pass a negation', () => {
  const spread = { kind: 'a', ...fields({ n: 1 }) };
  for (const misuse of [
    () => expect([{ kind: 'a', n: 1 }]).toMatchPattern([spread]),
    () => expect([{ kind: 'a', n: 1 }]).not.toMatchPattern([spread]),
    () => expect([{ kind: 'a', n: 1 }]).toContainNone([spread]),
    () => m.match({ kind: 'a', n: 1 }, spread),
    () => fields(spread),
    ...('Bun' in globalThis ? [] : [() => not({ kind: 'a', ...expect.objectContaining({ n: 1 }) })]),
  ])
    expect(failureOf(misuse)).toMatch(/a matcher is spread into an object.* Write allOf\(/);
});

// Negative checks that hold only because of a slip, and honest ones that look like them.
import { failureOf, passes } from './helpers.js';
import { expect, m, mocks, test } from './runner.js';

function under(doubtfulPasses, work) {
  const restore = m.configure({ doubtfulPasses });
  try {
    return work();
  } finally {
    restore();
  }
}

const stderr = globalThis.process?.stderr;

/** What is written to standard error while `work` runs. A browser has only its console. */
function warningsOf(work) {
  const [sink, method] = stderr ? [stderr, 'write'] : [console, 'warn'];
  const original = sink[method];
  const written = [];
  sink[method] = (text) => written.push(text);
  try {
    under('warn', work);
  } finally {
    sink[method] = original;
  }
  return written;
}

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
const [ISO, EPOCH] = ['2026-01-01T00:00:00.000Z', new Date(0)];
const { not, fields, absent, containsNone } = m;

/** The value, the pattern with the slip, what the remedy says, and the pattern that was meant, which fails. */
const slips = () => ({
  'further keys in an element': [
    [rejected],
    containsNone([{ type: 'rejected' }]),
    'fields({ type: "rejected" })',
    containsNone([fields({ type: 'rejected' })]),
  ],
  'further keys deeper in an element': [
    [{ by: { id: 1, name: 'a' } }],
    not(m.some({ by: { id: 1 } })),
    'fields({ id: 1 })',
    not(m.some(fields({ by: { id: 1 } }))),
  ],
  'further keys at two levels': [
    [{ by: { id: 1, name: 'a' }, at: 0 }],
    containsNone([{ by: { id: 1 } }]),
    'fields({ by: { id: 1 } })',
    containsNone([fields({ by: { id: 1 } })]),
  ],
  'further keys beside an inherited one': [
    thrower,
    not(m.throws({ name: 'Error', message: 'no' })),
    'fields(',
    not(m.throws(fields({ name: 'Error', message: 'no' }))),
  ],
  'further keys in an argument': [
    calledWith([rejected]),
    not(m.calledWith({ type: 'rejected' })),
    'fields(',
    not(m.calledWith(fields({ type: 'rejected' }))),
  ],
  'further keys in JSON': ['{"a":1,"b":2}', not(m.json({ a: 1 })), 'fields({ a: 1 })', not(m.json(fields({ a: 1 })))],
  'further keys in what is thrown': [
    thrower,
    not(m.throws({ code: 7 })),
    'fields({ code: 7 })',
    not(m.throws(fields({ code: 7 }))),
  ],
  'further keys under an upper bound': [
    [rejected, rejected],
    m.some({ type: 'rejected' }, { times: m.lte(1) }),
    'fields(',
    m.some(fields({ type: 'rejected' }), { times: m.lte(1) }),
  ],
  'further keys somewhere': [
    { a: [rejected] },
    not(m.somewhere({ type: 'rejected' })),
    'fields(',
    not(m.somewhere(fields({ type: 'rejected' }))),
  ],
  'further arguments': [
    calledWith(['/delete', {}]),
    not(m.calledWith('/delete')),
    'toHaveCall("/delete", anyRest())',
    not(m.calledWith('/delete', m.anyRest())),
  ],
  'an omitted argument': [
    calledWith(['/delete']),
    not(m.calledWith('/delete', m.anything())),
    'optional(',
    not(m.calledWith('/delete', m.optional(m.anything()))),
  ],
  'a RegExp': [['an error'], containsNone([/err/]), 'matchesRegex(/err/)', containsNone([m.matchesRegex(/err/)])],
  'a class': [[new Ghost()], containsNone([Ghost]), 'instanceOf(Ghost)', containsNone([m.instanceOf(Ghost)])],
  'a wrapper class': [{ id: 1 }, not(fields({ id: Number })), 'aNumber()', not(fields({ id: m.aNumber() }))],
  'a schema': [[1], containsNone([schemaOfNumbers]), 'conformsTo(', containsNone([m.conformsTo(schemaOfNumbers)])],
  'another type': [[{ id: 7 }], containsNone([{ id: '7' }]), 'a number, not a string', containsNone([{ id: 7 }])],
  'a Date for its text': [[ISO], containsNone([new Date(ISO)]), 'a string, not a Date', containsNone([ISO])],
  'another type of key': [
    new Map([[7, 'a']]),
    m.entries({ 7: absent() }),
    'a number, not a string',
    m.entries(new Map([[7, absent()]])),
  ],
  'a promise': [{ n: Promise.resolve(1) }, not(fields({ n: 1 })), 'await'],
  'a text matcher on a list': [
    ['a secret'],
    not(m.includes('secret')),
    'some(includes("secret"))',
    not(m.some(m.includes('secret'))),
  ],
  'a text matcher on bytes': [Uint8Array.of(97), not(m.includes('a')), "contentsOf(value, { as: 'text' })"],
  'aDate on its text': [ISO, not(m.aDate()), 'anIsoDate()', not(m.anIsoDate())],
  'a bound on the text of a date': [ISO, not(m.gt(EPOCH)), 'anIsoDate(gt(', not(m.anIsoDate(m.gt(EPOCH)))],
  'an absent key in another case': [
    { password: 'x' },
    fields({ Password: absent() }),
    'the key "password"',
    fields({ password: absent() }),
  ],
  'a negated key in another case': [
    { userId: 1 },
    not(fields({ userID: 1 })),
    'the key "userId"',
    not(fields({ userId: 1 })),
  ],
  'a path in another case': [
    { user: { pin: 1 } },
    m.properties({ 'User.pin': absent() }),
    'the key "user"',
    m.properties({ 'user.pin': absent() }),
  ],
  'an absent key of a list': [
    { users: [{ pin: 1 }] },
    fields({ users: { pin: absent() } }),
    'every(',
    fields({ users: m.every(fields({ pin: absent() })) }),
  ],
  'an absent key of bytes': [{ body: Uint8Array.of(1) }, fields({ body: { pin: absent() } }), 'contentsOf('],
  'entries of a plain object': [
    { headers: { a: '1' } },
    not(fields({ headers: m.entries({ a: '1' }) })),
    'fields(',
    not(fields({ headers: { a: '1' } })),
  ],
  'a * in a path': [
    { rows: [{ pin: 1 }] },
    m.properties({ 'rows.*.pin': absent() }),
    'every(',
    fields({ rows: m.every(fields({ pin: absent() })) }),
  ],
  'a ** in a path': [
    { a: { b: { pin: 1 } } },
    m.properties({ '**.pin': absent() }),
    'somewhere(',
    not(m.somewhere(fields({ pin: m.anything() }))),
  ],
  'a predicate that returns nothing': [
    1,
    not(
      m.predicate((n) => {
        String(n);
      }),
    ),
    'returns true or false',
  ],
});

// Each test builds its row anew, since Vitest 5 clears every mock before a test.
for (const title of Object.keys(slips())) {
  test(`${title} is a doubt in every form`, () => {
    const [value, pattern, remedy, meant] = slips()[title];
    const forms = [
      () => expect(value).toMatchPattern(pattern),
      () => expect({ value }).toMatchFields({ value: pattern }),
      () => expect(value).not.toMatchPattern(not(pattern)),
      () => expect([value]).toEqual([pattern]),
      () => m.assertMatch(value, pattern),
      () => m.expectThat(value).to(pattern),
    ];
    for (const form of forms) {
      expect(under('allow', () => passes(form))).toBe(true);
      expect(under('fail', () => failureOf(form)).replace(/\s+/g, ' ')).toContain(remedy);
    }
    expect(under('fail', () => m.match(value, pattern).pass)).toBe(false);
    warningsOf(() => expect(forms.map(passes)).toEqual(forms.map(() => true)));
    if (meant) expect(under('allow', () => m.match(value, meant).pass)).toBe(false);
  });
}

const honest = () => ({
  'another element': [[{ type: 'done', error: null }], containsNone([{ type: 'rejected' }])],
  'an empty object': [[rejected], containsNone([{}])],
  'a whole value that differs': [rejected, not({ type: 'rejected' })],
  'a whole list that differs': [[rejected], not([{ type: 'rejected' }])],
  'an element that is meant as written': [[rejected], containsNone([m.equalTo({ type: 'rejected' })])],
  'a call that is meant as written': [calledWith(['/a', 1]), not(m.equalTo(m.calledWith('/a')))],
  'a call without a second argument': [calledWith(['/a', 1]), not(m.calledWith('/a', absent()))],
  'another call': [calledWith(['/save', {}]), not(m.calledWith('/delete'))],
  'a slip beside a real difference': [[{ id: 7, name: 'a' }], containsNone([{ id: '7', name: 'b' }])],
  'a RegExp that does not match': [['fine'], containsNone([/err/])],
  'a class of which there is no instance': [[{}], containsNone([Ghost])],
  'a schema to which nothing conforms': [['a'], containsNone([schemaOfNumbers])],
  'a promise that is not null': [Promise.resolve(), not(null)],
  'a list without the text': [['fine'], not(m.includes('secret'))],
  'a date that is not after': [ISO, not(m.lt(EPOCH))],
  'a key that was renamed': [{ id: 1 }, fields({ id: 1, ID: absent() })],
  'a list whose elements lack the key': [[{ id: 1 }], fields({ pin: absent() })],
  'a * that reaches nothing': [{ rows: [{ id: 1 }] }, m.properties({ 'rows.*.pin': absent() })],
  'a predicate that gives an absent field': [{}, not(m.predicate((user) => user.deleted))],
  'distinct values of two types': [[1, '1'], m.distinct()],
  'an alternative that was not needed': [[rejected], m.anyOf(containsNone([{ type: 'rejected' }]), m.size(1))],
  'a candidate that was not needed': [[{ pin: 1 }, { id: 2 }], m.containsEach([fields({ Pin: absent() })])],
  'a lower bound': [[{ type: 'rejected' }, rejected], m.some({ type: 'rejected' }, { times: m.gte(1) })],
  'two negations': [[{ type: 'rejected' }, rejected], not(containsNone([{ type: 'rejected' }]))],
});

for (const title of Object.keys(honest())) {
  test(`${title} is no doubt`, () => {
    const [value, pattern] = honest()[title];
    under('fail', () => expect(value).toMatchPattern(pattern));
  });
}

test('a slip changes no failure', () => {
  for (const [value, pattern] of [
    [[rejected, { type: 'rejected' }], containsNone([{ type: 'rejected' }])],
    [[rejected], m.some({ type: 'rejected' }, { times: 1 })],
    [{ pin: 1, id: 1 }, fields({ Pin: absent(), id: 2 })],
  ]) {
    const [allowed, failed] = ['allow', 'fail'].map((setting) =>
      under(setting, () => m.match(value, pattern).message()),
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
    [{ id: Promise.resolve() }, fields({ id: 3000 })],
    [{ id: 'abc' }, { id: /b/ }],
    [{ id: new Ghost() }, { id: Ghost }],
    [{ id: new Date(ISO) }, { id: ISO }],
    [{ id: ISO }, { id: new Date(ISO) }],
  ]) {
    const verdicts = ['allow', 'fail'].map((setting) =>
      under(setting, () => m.match(rows(element), containsNone(patterns(pattern)))),
    );
    expect(verdicts.map(({ pass }) => pass)).toEqual([true, false]);
    expect(verdicts[1].message()).toContain('received[2000]');
  }
  expect(under('fail', () => m.match('3', not(m.isIn(range(0)))).pass)).toBe(false);
});

test('a warning names its place, what would have matched and the remedy, once, and not through console', () => {
  const spy = mocks.spyOn(console, 'warn');
  const send = calledWith(['/save'], ['/delete', { id: 7 }]);
  const warnings = warningsOf(() => {
    for (let round = 0; round < 3; round++) expect(send).not.toHaveCall('/delete');
    expect({ users: [{ id: 7 }] }).not.toMatchFields({ users: [{ id: '7' }] });
  });
  expect(spy.mock.calls).toHaveLength(0);
  expect(warnings.map((text) => text.replace(/ at \S*doubts\.test\.[jt]s:\d+:\d+\n/, ' at PLACE\n'))).toEqual([
    `matchwise: doubtful pass at PLACE
  received.calls[1]
    Would have matched: ["/delete", {"id": 7}]
    Slip: the call has further arguments; a last anyRest() allows them
    Write: toHaveCall("/delete", anyRest())
`,
    `matchwise: doubtful pass at PLACE
  received.users[0].id
    Would have matched: 7
    Slip: only the type differs: a number, not a string
    Write: 7
`,
  ]);
});

test('of the alternatives of a chain, one that holds beyond doubt is enough', () => {
  const doubtful = (chain) => chain.to(containsNone([{ type: 'rejected' }]));
  expect(warningsOf(() => m.expectThat([rejected]).any((chain) => [doubtful(chain), chain.to(m.size(1))]))).toEqual([]);
  expect(
    warningsOf(() => m.expectThat([rejected]).any((chain) => [doubtful(chain), chain.to(m.size(2))])),
  ).toHaveLength(1);
});

test("looking for a doubt runs none of the user's code again without a slip, and never a function under throws", () => {
  let [tests, calls] = [0, 0];
  under('fail', () => expect([1, 2]).toContainNone([m.predicate(() => tests++ < 0)]));
  const once = m.match.bind(undefined, () => thrower(calls++), not(m.throws({ code: 7 })));
  expect([under('fail', once).pass, tests, calls]).toEqual([false, 2, 1]);
});

test('looking for a doubt runs no getter that a pattern names', () => {
  let reads = 0;
  class Order {
    id = 1;
    get lines() {
      return ++reads;
    }
  }
  under('fail', () =>
    expect([new Order(), { order: new Order(), n: 1 }]).toContainNone([{ lines: 1 }, { order: { lines: 1 } }]),
  );
  expect(reads).toBe(0);
});

test('looking for a doubt never throws', () => {
  const schema = { '~standard': { validate: thrower } };
  const hostile = new Proxy({}, { ownKeys: thrower });
  under('fail', () => expect([1]).toContainNone([schema]));
  under('fail', () => expect(hostile).toMatchFields({ pin: absent() }));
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

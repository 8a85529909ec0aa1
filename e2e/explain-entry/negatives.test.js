// The runner's own negative matchers with the `explain` entry, which looks for slips in them.
import { expect, m, mocks, test } from './runner.js';

// eslint-disable-next-line no-control-regex -- colour codes start with ESC
const flat = (text) => text.replace(/\u001b\[[\d;]*m/g, '').replace(/\s+/g, ' ');

/** Runs an assertion under a setting, or else under the default. Gives its failure and what it wrote to standard error. */
async function run(assertion, doubtfulPasses) {
  const restore = m.configure(doubtfulPasses ? { doubtfulPasses } : {});
  const { write } = process.stderr;
  const warnings = [];
  process.stderr.write = (text) => warnings.push(text);
  try {
    await assertion();
    return { warnings };
  } catch (error) {
    return { warnings, failure: flat(error.message) };
  } finally {
    process.stderr.write = write;
    restore();
  }
}

function calledWithEach(...calls) {
  const mock = mocks.fn();
  for (const args of calls) mock(...args);
  return mock;
}

const rejected = { type: 'rejected', error: 'timeout' };
const send = () => calledWithEach(['/save'], ['/delete', { id: 7, force: true }]);

/** The assertion, the path of what would have matched, and the remedy. */
const SLIPS = {
  'further arguments': [
    () => expect(send()).not.toHaveBeenCalledWith('/delete'),
    '.calls[1]',
    '.not.toHaveCall("/delete", anyRest())',
  ],
  'further keys in an argument': [
    () => expect(send()).not.toHaveBeenCalledWith('/delete', { id: 7 }),
    '.calls[1][1]',
    'fields({ id: 7 })',
  ],
  'a RegExp for an argument': [
    () => expect(send()).not.toHaveBeenCalledWith(/save/),
    '.calls[0][0]',
    'matchesRegex(/save/)',
  ],
  'further keys in an element': [
    () => expect([1, rejected]).not.toContainEqual({ type: 'rejected' }),
    '[1]',
    'fields(',
  ],
  'another type in an element': [
    () => expect([{ id: 7 }]).not.toContainEqual({ id: '7' }),
    '[0].id',
    'a number, not a string',
  ],
  'an object under toContain': [() => expect([{ id: 7 }]).not.toContain({ id: 7 }), '[0]', '.not.toContainEqual('],
  'a matcher under toContain': [
    () => expect(['a', 7]).not.toContain(expect.any(Number)),
    '[1]',
    '.not.toContainEqual(',
  ],
  'further keys under toContain': [
    () => expect([rejected]).not.toContain({ type: 'rejected' }),
    '[0]',
    '.not.toContainEqual(fields({ type: "rejected" }))',
  ],
  'a RegExp under toContain': [
    () => expect(['an error']).not.toContain(/err/),
    '[0]',
    '.not.toContainEqual(matchesRegex(/err/))',
  ],
  'a text in bytes': [() => expect(Buffer.from('secret')).not.toContain('secret'), '', 'contentsOf('],
  'a slip after a promise': [
    async () => {
      await expect(Promise.resolve([rejected])).resolves.not.toContainEqual({ type: 'rejected' });
    },
    '[0]',
    'fields(',
  ],
};

for (const [title, [assertion, path, remedy]] of Object.entries(SLIPS)) {
  test(`${title} warns once by default, fails under 'fail', and is silent under 'allow'`, async () => {
    expect(await run(assertion, 'allow')).toEqual({ warnings: [] });

    const failed = await run(assertion, 'fail');
    expect(failed.warnings).toEqual([]);
    for (const part of [').not.to', ` received${path} `, 'likely slip', remedy, '(see doubtfulPasses).'])
      expect(failed.failure).toContain(part);

    const warned = await run(assertion);
    expect(warned).toEqual({ warnings: [expect.stringContaining(remedy)] });
    expect(warned.warnings[0]).toMatch(/^matchwise: doubtful pass at \S*negatives\.test\.js:\d+:\d+\n/);
    expect(warned.warnings[0]).toContain(`\n  received${path}\n`);
    expect(await run(assertion)).toEqual({ warnings: [] });
  });
}

class Listener {}

const HONEST = {
  'another call': () => expect(send()).not.toHaveBeenCalledWith('/load'),
  'another value in an argument': () => expect(send()).not.toHaveBeenCalledWith('/delete', { id: 8 }),
  'a mock without calls': () => expect(mocks.fn()).not.toHaveBeenCalledWith('/delete'),
  'another element': () => expect([rejected]).not.toContainEqual({ type: 'done' }),
  'an element that is meant as written': () => expect([rejected]).not.toContainEqual(m.equalTo({ type: 'rejected' })),
  'another primitive': () => expect(new Set(['a', 1])).not.toContain('b'),
  'a text without that part': () => expect('fine').not.toContain('secret'),
  'another instance that looks alike': () => expect([new Listener()]).not.toContain(new Listener()),
  'an iterator': () => expect([rejected].values()).not.toContainEqual({ type: 'done' }),
  "Express's next without an error": () => expect(calledWithEach([])).not.toHaveBeenCalledWith(expect.anything()),
  "Express's next with an error": () => expect(calledWithEach([new Error()])).not.toHaveBeenCalledWith(),
  'another call that passed bytes': () =>
    expect(calledWithEach([Buffer.from('a')], ['fine'])).not.toHaveBeenCalledWith(expect.stringContaining('error')),
  'another call that passed a promise': () => expect(calledWithEach([Promise.resolve()])).not.toHaveBeenCalledWith('a'),
  'an argument that was parsed': () => expect(calledWithEach([7])).not.toHaveBeenCalledWith('7'),
  'elements that were parsed': () => {
    expect(['7'].map(Number)).not.toContain('7');
    expect(['7'].map(Number)).not.toContainEqual('7');
  },
  'a deep copy': () => {
    const original = [rejected, [1]];
    for (const part of original) expect(structuredClone(original)).not.toContain(part);
    expect(structuredClone(original)).not.toContain(original[0]);
  },
  'a literal on a line that cannot be read': () => new Function('expect', 'expect([{}]).not.toContain({})')(expect),
  'a class among instances': () => expect([new Listener()]).not.toContain(Listener),
  'a whole value that differs': () => expect(rejected).not.toEqual({ type: 'rejected' }),
};

for (const [title, assertion] of Object.entries(HONEST)) {
  test(`${title} is no doubt`, async () => {
    expect([await run(assertion), await run(assertion, 'fail')]).toEqual([{ warnings: [] }, { warnings: [] }]);
  });
}

test("a negation that fails keeps the runner's message", async () => {
  const { warnings, failure } = await run(
    () => expect([rejected, { type: 'rejected' }]).not.toContainEqual({ type: 'rejected' }),
    'fail',
  );
  expect(warnings).toEqual([]);
  expect(failure).not.toContain('slip');
});

test('looking for a slip runs no getter, and neither does its report', async () => {
  const reads = [];
  class Account {
    #balance = 1;
    constructor(id) {
      Object.assign(this, { id, name: 'Ada' });
    }
    get balance() {
      reads.push('balance');
      return this.#balance;
    }
  }
  class Vault {
    get key() {
      return reads.push('key');
    }
  }
  const account = new Account(1);
  const failures = [];
  for (const assertion of [
    () => expect([account]).not.toContainEqual(new Account(2)),
    () => expect([account]).not.toContainEqual({ balance: 1 }),
    () => expect([account]).not.toContainEqual({ id: 1, Balance: 1 }),
    () => expect([account]).not.toContain(new Account(1)),
    () => expect([account]).not.toContainEqual({ id: 1 }),
    () => expect([{ id: '1', account }]).not.toContainEqual({ id: 1, account: new Account(1) }),
    () => expect(calledWithEach([account, new Vault()])).not.toHaveBeenCalledWith(new Account(1)),
  ])
    failures.push((await run(assertion, 'fail')).failure !== undefined);
  expect(reads).toEqual([]);
  expect(failures).toEqual([false, false, false, false, true, true, true]);
});

test('looking for a slip counts as no assertion', async () => {
  expect.assertions(2);
  const { warnings } = await run(() => expect([rejected]).not.toContainEqual({ type: expect.any(String) }));
  expect(warnings).toHaveLength(1);
});

test('the advice can be pasted: the check then fails on the same value, and passes on a clean one', async () => {
  const scope = { expect, fields: m.fields, anyRest: m.anyRest, matchesRegex: m.matchesRegex };
  const quiet = () => calledWithEach(['/load', { id: 8 }, 1]);
  for (const [title, value, clean, call] of [
    ['further keys in an argument', send, quiet, '.not.toHaveBeenCalledWith("/delete", { id: 7 })'],
    ['a RegExp for an argument', send, quiet, '.not.toHaveBeenCalledWith(/save/)'],
    [
      'further keys in an element',
      () => [rejected],
      () => [{ type: 'a' }],
      '.not.toContainEqual({ type: "rejected" })',
    ],
    ['another type in an element', () => [{ id: 7 }], () => [{ id: 8 }], '.not.toContainEqual({ id: "7" })'],
    ['an object under toContain', () => [{ id: 7 }], () => [{ id: 8 }], '.not.toContain(…)'],
    ['a matcher under toContain', () => [7], () => ['a'], '.not.toContain(…)'],
    ['further keys under toContain', () => [rejected], () => [{ type: 'a' }], '.not.toContain(…)'],
    ['a RegExp under toContain', () => ['an error'], () => ['fine'], '.not.toContain(…)'],
    ['further arguments', send, quiet, '.not.toHaveBeenCalledWith(…)'],
  ]) {
    // This folder runs without the setup entry, which `toHaveCall` needs.
    if (title === 'further arguments') m.register(expect, { only: ['toHaveCall'] });
    const { failure } = await run(SLIPS[title][0], 'fail');
    const [, code, place] = /Write: (.*) In place of: (.*) If you mean it/.exec(failure);
    expect(call).toContain(place);
    const check = new Function('value', ...Object.keys(scope), `expect(value)${call.replace(place, () => code)}`);
    const on = (make, setting) => run(() => check(make(), ...Object.values(scope)), setting);
    expect([title, await on(value, 'allow')]).toEqual([
      title,
      { warnings: [], failure: expect.stringContaining('not') },
    ]);
    expect([title, await on(clean, 'fail')]).toEqual([title, { warnings: [] }]);
  }
});

test("anyRest() or a spread matcher in the runner's negation is misuse, under any setting", async () => {
  const mock = calledWithEach(['a', 'b', 'c']);
  for (const [assertion, advice] of [
    [() => expect(mock).not.toHaveBeenCalledWith('a', m.anyRest()), 'toHaveCall('],
    [() => expect(mock).not.toHaveBeenLastCalledWith('a', m.anyRest()), 'toHaveCall('],
    [() => expect(mock).not.toHaveBeenNthCalledWith(1, 'a', m.anyRest()), 'toHaveCall('],
    [() => expect([[1, 2, 3]]).not.toContainEqual([1, m.anyRest()]), 'toMatchElements('],
    [() => expect({ a: [1, 2, 3] }).not.toEqual({ a: [1, m.anyRest()] }), 'toMatchElements('],
    [() => expect({ a: 1, n: 1 }).not.toEqual({ a: 1, ...m.fields({ n: 1 }) }), 'allOf('],
  ])
    for (const setting of ['allow', 'warn']) expect((await run(assertion, setting)).failure).toContain(advice);
});

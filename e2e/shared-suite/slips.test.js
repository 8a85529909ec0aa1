import { failureOf, passes, under, warningsOf } from './helpers.js';
import { describe, expect, m, mocks, test } from './runner.js';
import { SLIPS, withAdvice } from './slips.js';

const SCOPE = {
  ...m,
  Ghost: class Ghost {},
  assert: () => undefined,
  numbers: {
    '~standard': { vendor: 'test', validate: (n) => (typeof n === 'number' ? { value: n } : { issues: [{}] }) },
  },
  thrower() {
    throw Object.assign(new Error('no'), { code: 7 });
  },
  mockWith(...calls) {
    const mock = mocks.fn();
    for (const args of calls) mock(...args);
    return mock;
  },
  /** A user's matcher with the name of one of ours. */
  own: (name, match) =>
    m.defineMatcher({
      name,
      describe: () => name,
      match(value) {
        return match((part, pattern) => this.check(part, pattern), value);
      },
    })(),
};
const names = Object.keys(SCOPE).filter((name) => /^\w+$/.test(name) && name !== 'default');
const run = (source) => new Function(...names, `return (${source});`)(...names.map((name) => SCOPE[name]));
const holds = (setting, value, pattern) => under(m, setting, () => m.match(run(value), run(pattern)).pass);

for (const [title, { guilty, innocent, ifMeant }] of Object.entries(SLIPS)) {
  describe(title, () => {
    for (const [valueSource, source, clean, followedByHand] of guilty) {
      test(`${source} is a doubt in every form, with advice that mends it`, () => {
        const [value, pattern] = [run(valueSource), run(source)];
        const forms = [
          () => expect(value).toMatchPattern(pattern),
          () => expect({ value }).toMatchFields({ value: pattern }),
          () => expect(value).not.toMatchPattern(m.not(pattern)),
          () => expect([value]).toEqual([pattern]),
          () => m.assertMatch(value, pattern),
          () => m.expectThat(value).to(pattern),
        ];
        warningsOf(m, () => expect(forms.map(passes)).toEqual(forms.map(() => true)));
        for (const form of forms) {
          expect(under(m, 'allow', () => passes(form))).toBe(true);
          const doubt = under(m, 'fail', () => failureOf(form));
          expect(doubt).toMatch(/^ *If you mean it, .* \(see doubtfulPasses\)\.$/m);
          const pasted = withAdvice(source, doubt);
          // Only a remedy in words may be followed by hand, and only a remedy that changes the value has no clean one.
          expect([pasted !== undefined, /Remedy: /.test(doubt)]).toEqual(
            clean && !followedByHand ? [true, false] : [false, true],
          );
          if (!clean) continue;
          const mended = pasted ?? followedByHand;
          expect([holds('allow', valueSource, mended), holds('fail', clean, mended)]).toEqual([false, true]);
        }
      });
    }

    for (const [value, pattern] of [...innocent, ...(ifMeant ? [[guilty[0][0], ifMeant]] : [])]) {
      test(`${pattern} on ${value} is no doubt`, () => {
        under(m, 'fail', () => expect(run(value)).toMatchPattern(run(pattern)));
      });
    }
  });
}

test('the advice for .not.toHaveCall keeps its .not, and has code only for what can be printed whole', () => {
  const [guilty, clean] = ['/delete', '/save'].map((path) => SCOPE.mockWith([path, { id: 7 }, 3]));
  const check = (mock, call) => () =>
    new Function('expect', 'mock', 'anyRest', `expect(mock)${call}`)(expect, mock, m.anyRest);
  for (const args of ['"/delete"', '"/delete", { id: 7 }', '"/delete", expect.anything()']) {
    const doubt = under(m, 'fail', () => failureOf(check(guilty, `.not.toHaveCall(${args})`)));
    // Bun's matchers do not show what they are.
    if ('Bun' in globalThis && args.includes('expect'))
      expect(doubt).toContain('Remedy: end the arguments with anyRest()');
    else {
      const [, code] = /Write: (.*)\n\s*In place of: \.not\.toHaveCall\(…\)/.exec(doubt);
      expect(under(m, 'allow', () => [guilty, clean].map((mock) => passes(check(mock, code))))).toEqual([false, true]);
    }
  }
  for (const form of [
    () => expect(guilty).not.toHaveCall('/delete', m.fields({ id: 7 })),
    () => expect([guilty]).toEqual([expect.not.toHaveCall('/delete')]),
  ])
    expect(under(m, 'fail', () => failureOf(form))).toContain('Remedy: end the arguments with anyRest()');
});

import { IS_VITEST, listen } from './examples.js';
import { expect, mocks, test } from './runner.js';

/** The finding comes when the example's test has ended, so a second test reads it. */
function example(title, check, part) {
  let stop;
  test(`${title}: the check passes`, async () => {
    stop = listen('warn');
    await check();
  });
  test(`${title}: ${part ? 'is reported' : 'is not reported'}`, () => {
    const warnings = stop();
    expect(warnings).toEqual(part ? [expect.stringContaining(part)] : []);
    if (part) expect(warnings[0]).toMatch(/^matchwise: doubtful pass at \S+no-matcher\.test\.[jt]s:\d+:\d+\n/);
  });
}

const weak = (title, check, part) => example(`weak: ${title}`, check, part);
const sound = (title, check) => example(`sound: ${title}`, check);

weak('a comparison inside expect', () => void expect(1 === 2), 'no matcher follows');
weak('brackets in a string', () => void expect([':)', '(', `)`].join()), 'add a matcher');
weak('a matcher that is not called', () => void expect(false).toBeTruthy, 'call it, as in .toBeTruthy()');
weak('a negated one', () => void expect(null).not.toBeNull, 'Written: expect(…).not.toBeNull');
weak('an awaited promise', async () => void (await expect(Promise.resolve(1))), 'no matcher follows');
weak('resolves alone', async () => void (await expect(Promise.resolve(1)).resolves), 'expect(…).resolves');
weak('in a loop, once', () => [1, 2].forEach((each) => expect(each)), 'no matcher follows');
// prettier-ignore
weak('without a semicolon', () => {
  expect(1 > 2)
  expect(1).toBe(1)
}, 'no matcher follows');

sound('a matcher', () => expect(1).not.toBe(2));
sound('a matcher after a promise', () => expect(Promise.reject(new Error('no'))).rejects.toThrow('no'));
sound('a matcher that is called later', async () => {
  const expectation = expect(1);
  await Promise.resolve();
  expectation.toBe(1);
});
sound('a stored expectation that this run does not need', () => {
  const expectation = expect(1);
  if (Math.random() > 1) expectation.toBe(1);
});
sound('a matcher whose argument throws', () => expect(() => expect(1).toBe(JSON.parse('{'))).toThrow(SyntaxError));
// prettier-ignore
sound('the same over several lines', () => expect(() => expect(1) // a remark
  .not
  .toBe(JSON.parse('{'))).toThrow(SyntaxError));
sound('a matcher that fails', () => expect(() => expect(1).toBe(2)).toThrow());
sound('a matcher that is chosen by name', () => expect(1)['toBe'](1));
sound('the static members', () => {
  expect.assertions(1);
  expect('a').toEqual(expect.any(String));
});

if (IS_VITEST) {
  weak('soft', () => void expect.soft(1 === 2, 'label'), 'no matcher follows');
  sound("Chai's properties", () => void expect(true).to.be.true);
  sound("Chai's methods", () => expect([1]).includes(1));
  sound('soft with a matcher', () => expect.soft(1).toBe(1));
  sound('poll', () => expect.poll(() => 1).toBe(1));
  sound('waitFor', () => {
    let tries = 0;
    return mocks.waitFor(() => expect(++tries).toBe(2), { interval: 1 });
  });
}

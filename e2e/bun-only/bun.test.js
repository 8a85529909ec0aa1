import { failureOf } from './helpers.js';
import { expect, m, mocks, test } from './runner.js';

test("Bun's own matchers are judged by Bun, in every form", () => {
  const number = expect.any(Number);
  expect([1]).not.toContainNone([number]);
  expect([[1], { a: 1 }]).toConsistOf([expect.objectContaining({ a: m.gt(0) }), expect.arrayContaining([1])]);
  expect([m.match([1], m.containsNone([number])).pass, m.match({ n: 1 }, m.fields({ n: number })).pass]).toEqual([
    false,
    true,
  ]);
  expect({ list: [1] }).not.toEqual({ list: m.containsNone([number]) });
  expect(failureOf(() => expect({ n: 'a' }).toMatchFields({ n: number }))).toContain('Expected: Any<Number>');
});

test("in Bun's diff, a matcher of ours shows its description", () => {
  expect(failureOf(() => expect({ n: 0 }).toEqual({ n: m.gt(0) }))).toContain('a number greater than 0');
});

test('expect.resolvesTo is not negated', async () => {
  expect({ a: Promise.resolve([1]) }).toEqual({ a: expect.resolvesTo.toConsistOf([1]) });
  expect({ a: Promise.resolve([2]) }).not.toEqual({ a: expect.resolvesTo.toConsistOf([1]) });
});

test('toMatchObject and toThrow refuse a matcher that they would not run', () => {
  const error = Object.assign(new Error('no'), { code: 5 });
  const fail = () => {
    throw error;
  };
  for (const matcher of [m.fields({ code: 5 }), expect.toMatchFields({ code: 5 })]) {
    expect(failureOf(() => expect(error).not.toMatchObject(matcher))).toContain('Use toMatchPattern(matcher).');
    expect(failureOf(() => expect(fail).not.toThrow(matcher))).toContain('throws(matcher)');
    expect(failureOf(() => expect(fail).toThrowError(matcher))).toContain('throws(matcher)');
    expect(error).toMatchPattern(matcher);
    expect(fail).toMatchPattern(m.throws(matcher));
  }
  expect(error).toMatchObject({ code: m.gt(4) });
  expect(fail).toThrow('no');
  expect(() => {}).not.toThrow();
});

test('their other failures still point at the test', () => {
  for (const assertion of [() => void expect({}).toMatchObject({ a: 1 }), () => void expect(() => {}).toThrow()]) {
    let stack;
    try {
      assertion();
    } catch (error) {
      ({ stack } = error);
    }
    expect(/^\s+at .*:\d+/m.exec(stack)[0]).toContain('bun.test.js');
  }
});

test('a body that was given as a string is text, though Bun sets no content type', async () => {
  const bodyOf = async (message, options) => (await m.contentsOf(message, options)).body;
  expect(await m.contentsOf(new Response('Not found\n', { status: 404 }))).toEqual({
    status: 404,
    headers: {},
    body: 'Not found\n',
  });
  const spy = mocks.fn();
  spy(new Request('http://127.0.0.1/', { method: 'POST', body: 'Zoë' }));
  expect((await m.requestsOf(spy))[0].body).toBe('Zoë');
  for (const bytes of [Uint8Array.of(1, 2), Uint8Array.of(97, 0), Uint8Array.of(0x89, 0x50)])
    expect(await bodyOf(new Response(bytes))).toEqual(bytes);
  expect(await bodyOf(new Response('a'), { as: 'bytes' })).toEqual(Uint8Array.of(97));
  expect(await bodyOf(new Response(''))).toBe(undefined);
});

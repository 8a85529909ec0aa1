import { createServer } from 'node:http';
import { expect as base, mergeExpects } from '@playwright/test';
import { boom, failureOf } from './helpers.js';
import { expect, m, test } from './runner.js';

test('mergeExpects takes it, and register restores the asymmetric forms', () => {
  const merged = mergeExpects(
    expect,
    base.extend({ toBeOne: (value) => ({ pass: value === 1, message: () => 'not one' }) }),
  );
  merged(1).toBeOne();
  merged({ a: 1 }).toMatchFields({ a: merged.toBeOne() });
  const nested = () => failureOf(() => merged([{ a: 1 }]).toMatchEvery(merged.toMatchFields({ a: 2 })));
  expect(nested()).toBeDefined();
  // Even Playwright's own asymmetric form must not turn an error into a pass.
  expect(failureOf(() => merged([1]).not.toEqual([merged.toMatchPattern(m.predicate(boom))]))).toContain('boom');
  m.register(merged);
  expect(nested()).toContain('received[0].a\n');
});

test('expect.poll and a custom message', async () => {
  let attempts = 0;
  await expect.poll(() => ({ n: ++attempts }), { intervals: [1] }).toMatchFields({ n: 3 });
  expect(failureOf(() => expect({ a: 1 }, 'the label').toMatchFields({ a: 2 }))).toMatch(/the label[^]*received\.a/);
});

test('contentsOf reads an APIResponse', async ({ request }) => {
  const headers = { 'Content-Type': 'application/json', 'Set-Cookie': ['a=1', 'b=2'] };
  const server = createServer((_, response) => response.writeHead(201, headers).end('\ufeff{"id":7}'));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    expect(await m.contentsOf(request.get(`http://127.0.0.1:${server.address().port}/`))).toEqual({
      status: 201,
      headers: expect.objectContaining({ 'content-type': 'application/json', 'set-cookie': ['a=1', 'b=2'] }),
      body: { id: 7 },
    });
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

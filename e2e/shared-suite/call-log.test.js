import { failureOf } from './helpers.js';
import { expect, m, mocks, test } from './runner.js';

const hasOrder = 'invocationCallOrder' in mocks.fn().mock;

test('callLog gives the calls of several mocks in their order, where the runner numbers them', () => {
  const save = mocks.fn();
  const [notify, idle, other] = [mocks.fn(), mocks.fn(), mocks.fn()];
  notify('start');
  for (let id = 0; id < 12; id++) (id % 5 === 4 ? notify : save)(id, { id });
  other();
  save();
  if (!hasOrder) return expect(failureOf(() => m.callLog({ save, notify }))).toContain('have no order in common');
  expect(m.callLog({ save, notify, idle })).toStrictEqual([
    ['notify', 'start'],
    ...Array.from({ length: 12 }, (_, id) => [id % 5 === 4 ? 'notify' : 'save', id, { id }]),
    ['save'],
  ]);
  save.mockClear();
  expect(m.callLog({ save, other })).toEqual([['other']]);
  expect(failureOf(() => m.callLog({ other, again: other }))).toContain('"other" and "again" have no order in common');
});

test('calls that were dropped by hand leave no order, which is an error', () => {
  const [save, notify] = [mocks.fn(), mocks.fn()];
  save(1);
  notify();
  save.mock.calls.length = 0;
  if (hasOrder) expect(m.callLog({ save, notify })).toEqual([['notify']]);
  save(2);
  expect(failureOf(() => m.callLog({ save, notify }))).toContain(hasOrder ? 'with mockClear()' : 'no order in common');
});

test('one mock needs no shared order', () => {
  const save = mocks.fn();
  save(1);
  expect(m.callLog({ save })).toEqual([['save', 1]]);
});

test('anything but named mocks is misuse', () => {
  const save = mocks.fn();
  for (const given of [save, [save], {}, undefined])
    expect(failureOf(() => m.callLog(given))).toContain('Pass an object of names and mocks');
  expect(failureOf(() => m.callLog({ send: () => 1, save }))).toMatch(/"send" is .*Pass a mock function/);
});

test('requestsOf reads the mocks of this runner', async () => {
  const fetch = mocks.fn();
  fetch('/todos?done=1', { method: 'POST', body: '{"title":"Tea"}', headers: { 'Content-Type': 'application/json' } });
  expect(await m.requestsOf(fetch)).toEqual([
    {
      method: 'POST',
      url: '/todos?done=1',
      path: '/todos',
      query: { done: '1' },
      headers: { 'content-type': 'application/json' },
      body: { title: 'Tea' },
    },
  ]);
});

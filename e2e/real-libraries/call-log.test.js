import * as jestMock from 'jest-mock';
import sinon from 'sinon';
import { mockDeep } from './deep-mocks.js';
import { expect, m, mocks, test } from './runner.js';

test("callLog orders Sinon's spies, and refuses them beside the runner's", () => {
  const [open, close] = [sinon.spy(), sinon.stub()];
  open(1);
  close();
  open(2);
  expect(m.callLog({ close, open })).toEqual([['open', 1], ['close'], ['open', 2]]);
  expect(() => m.callLog({ open, other: mocks.fn() })).toThrow('have no order in common');
});

test("callLog refuses a mock of another copy of jest-mock beside the runner's", () => {
  const [ours, theirs, second] = [mocks.fn(), jestMock.fn(), jestMock.fn()];
  // The two counters are apart, so that no number occurs twice.
  for (let turn = 0; turn < 100; turn++) jestMock.fn()();
  second();
  theirs();
  ours();
  expect(m.callLog({ theirs, second })).toEqual([['second'], ['theirs']]);
  expect(() => m.callLog({ ours, theirs })).toThrow('have no order in common');
  expect(() => m.callLog({ theirs, ours })).toThrow('have no order in common');
});

test("callLog orders the methods of a deep mock, and spies, among the runner's mocks", () => {
  const [service, plain, spy] = [mockDeep(), mocks.fn(), mocks.spyOn({ log() {} }, 'log')];
  spy();
  service.users.save(1);
  plain();
  expect(m.callLog({ plain, save: service.users.save, spy })).toEqual([['spy'], ['save', 1], ['plain']]);
});

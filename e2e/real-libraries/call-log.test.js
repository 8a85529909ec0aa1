import sinon from 'sinon';
import { expect, m, mocks, test } from './runner.js';

test("callLog orders Sinon's spies, and refuses them beside the runner's", () => {
  const [open, close] = [sinon.spy(), sinon.stub()];
  open(1);
  close();
  open(2);
  expect(m.callLog({ close, open })).toEqual([['open', 1], ['close'], ['open', 2]]);
  expect(() => m.callLog({ open, other: mocks.fn() })).toThrow('have no order in common');
});

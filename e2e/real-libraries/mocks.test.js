import sinon from 'sinon';
import { expect, m, test } from './runner.js';
import { reportOf } from './verdicts.js';

// Jest cannot import it.
const { mock } = process.getBuiltinModule('node:test');

test.each([
  ['node:test', () => mock.fn()],
  ['node:test, on a method', () => mock.method({ save() {} }, 'save')],
  ['a Sinon spy', () => sinon.spy()],
  ['a Sinon stub', () => sinon.stub({ save() {} }, 'save')],
  ['a Sinon fake', () => sinon.fake()],
])('the calls of %s', (_, make) => {
  const save = make();
  expect(save).toHaveCalls([]);
  save('users', { role: 'admin' });
  save('posts');
  expect(save).toHaveCalls([['users', { role: 'admin' }], ['posts']]);
  expect(save).toHaveCall('posts', m.absent());
  expect(save).not.toHaveCall('users', m.absent());
  expect(reportOf(save, m.calledWith('users', { role: 'guest' }))).toContain('received.calls[0][1].role');
});

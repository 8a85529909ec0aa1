import { failureOf } from './helpers.js';
import { expect, m, mocks, test } from './runner.js';

function calledWithEach(...calls) {
  const mock = mocks.fn();
  for (const args of calls) mock(...args);
  return mock;
}

test('the closest call is shown, however many there were', () => {
  const calls = Array.from({ length: 500 }, (_, id) => ['users', { id, role: id === 404 ? 'guest' : 'admin' }]);
  const report = failureOf(() => expect(calledWithEach(...calls)).toHaveCall('users', { id: 404, role: 'admin' }));
  expect(report).toContain(
    'The closest of 500 is:\n  received.calls[404][1].role\n    Expected: "admin"\n    Received: "guest"',
  );
  const mails = calledWithEach(['bo@example.org'], ['cy@example.net'], ['ada@exampel.com'], ['di@example.org']);
  expect(failureOf(() => expect(mails).toHaveCall('ada@example.com'))).toContain('received.calls[2][0]');
});

test('the number of arguments counts, but a trailing optional or absent fits one that is left out', () => {
  const fits = (args, ...patterns) => m.match(calledWithEach(args), m.calledWith(...patterns)).pass;
  expect([fits([1], 1, m.optional(2)), fits([1, 2], 1, m.optional(2)), fits([1], 1, m.absent()), fits([])]).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect([
    fits([1, 2], 1),
    fits([1], 1, m.anything()),
    fits([1], 1, undefined),
    fits([1, undefined], 1, m.absent()),
    fits([1, 3], 1, m.optional(2)),
  ]).toEqual(Array(5).fill(false));
  expect(failureOf(() => expect(calledWithEach([1, 2])).toHaveCall(1))).toContain(
    'received.calls[0][1]\n    Unexpected argument: 2',
  );
  expect(failureOf(() => expect(calledWithEach([1])).toHaveCall(1, 2))).toContain('missing (the call has 1 argument)');
});

test('a mock that was never called', () => {
  expect(mocks.fn()).toHaveCalls([]);
  expect(mocks.fn()).not.toHaveCall();
  expect(failureOf(() => expect(mocks.fn()).toHaveCall(1))).toContain('It was never called');
});

test('what is not a mock fails under negation too', () => {
  for (const value of [() => 1, undefined, { mock: { calls: [] } }]) {
    expect(failureOf(() => expect(value).not.toHaveCall(1))).toContain('is not a mock function');
    expect(failureOf(() => expect(value).not.toHaveCalls([[1]]))).toContain('is not a mock function');
    expect(failureOf(() => expect({ value }).toMatchFields({ value: m.not(m.calledWith(1)) }))).toContain(
      'is not a mock function',
    );
  }
});

test('a spy, and the calls as an output', () => {
  const service = { add: (a, b) => a + b };
  mocks.spyOn(service, 'add');
  service.add(1, 2);
  expect(service.add).toHaveCall(1, m.gt(1));
  expect(m.expectThat(service.add).to(m.calls(m.size(1))).value).toEqual([[1, 2]]);
});

test('an error in one call is not negated, and another call may still match', () => {
  const broken = m.predicate((value) => value.length > 0);
  expect(failureOf(() => expect(calledWithEach([null], [''])).not.toHaveCall(broken))).toContain(
    'received.calls[0][0]',
  );
  expect(calledWithEach([null], ['a'])).toHaveCall(broken);
});

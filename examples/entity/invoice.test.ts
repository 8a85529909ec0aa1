import { fields, gt } from '@matchwise/core';
import { issue, pay, remind } from './invoice';

test('a part payment changes the amount paid, the version and the log, and nothing else', () => {
  const before = issue('2026-001', 100);

  expect(pay(before, 40)).toHaveChangedFrom(before, {
    version: gt(before.version),
    amounts: { paid: 40 },
    events: [...before.events, { type: 'payment', amount: 40 }],
  });
});

test('the log tells the story in order, whatever happens in between', () => {
  const { events } = pay(remind(pay(issue('2026-002', 100), 40)), 60);

  expect(events).toContainInOrder([
    { type: 'issued' },
    fields({ amount: 40 }),
    fields({ amount: 60 }),
    { type: 'settled' },
  ]);
  expect(events).toMatchSome({ type: 'settled' }, { times: 1 });
});

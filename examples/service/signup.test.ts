import { anyRest, aUrl, aUuid, callLog, entries, fields, includes, near, startsWith } from '@matchwise/core';
import { type Ports, signUp } from './signup';

// With Vitest, write `vi.fn`.
function mockPorts(): Ports {
  return { save: jest.fn(), sendMail: jest.fn(), log: jest.fn() };
}

test('a new member is saved once, and gets a link to confirm', async () => {
  const ports = mockPorts();

  const { id } = await signUp(ports, ' Ada@Example.com ');

  expect(ports.save).toHaveCalls([
    [{ id: aUuid(), email: 'ada@example.com', role: 'member', createdAt: near(new Date(), 5000) }],
  ]);
  expect(ports.sendMail).toHaveCall(
    fields({
      to: 'ada@example.com',
      link: aUrl(fields({ pathname: '/confirm', searchParams: entries({ user: id }) })),
    }),
    anyRest(),
  );
  expect(ports.log).not.toHaveCall('error', anyRest());
});

test('a mail that fails is logged, after the member was saved', async () => {
  const ports = { ...mockPorts(), sendMail: () => Promise.reject(new Error('mailbox full')) };

  await signUp(ports, 'ada@example.com');

  expect(callLog({ save: ports.save, log: ports.log })).toMatchElements([
    ['save', anyRest()],
    ['log', 'info', startsWith('saved')],
    ['log', 'error', includes('mailbox full')],
  ]);
});

// Doubtful passes that really warn. The harness expects one warning for each line that is marked, and no other.
import { expect, m, test } from './runner.js';

const actions = [{ type: 'rejected', error: 'timeout' }];
const none = m.containsNone([{ type: 'rejected' }]);

test('warns: each form', () => {
  for (let round = 0; round < 2; round++) {
    expect(actions).toContainNone([{ type: 'rejected' }]); // warns
    expect(actions).not.toContainEach([{ type: 'rejected' }]); // warns
    expect({ actions }).toEqual({ actions: none }); // warns
    expect([actions]).toEqual([expect.not.toMatchSome({ type: 'rejected' })]); // warns
    m.assertMatch(actions, none); // warns
    m.match(actions, none); // warns
    m.expectThat(actions).to(none); // warns
  }
});

// Bun drops the frame of a tail call, so there these two warnings have no place.
test('warns: in a last call', () => expect(actions).toContainNone([{ type: 'rejected' }])); // warns
test('warns: in another last call', () => expect(actions).toContainNone([{ type: 'rejected' }])); // warns

test('warns: after a promise', async () => {
  await expect(Promise.resolve(actions)).resolves.toMatchPattern(none); // warns
  await expect(Promise.reject(actions)).rejects.toMatchPattern(none); // warns
});

import { descriptions } from './descriptions-0.2.0.js';
import { expect, m, test } from './runner.js';

for (const [name, matcher] of Object.entries(descriptions(m))) test(name, () => expect({ matcher }).toMatchSnapshot());

test('as a property matcher', () => {
  expect({ id: 'f47ac10b-58cc-4372-a567-0e02b2c3d479', at: '2026-01-01' }).toMatchSnapshot({
    id: m.aUuid(),
    at: m.anIsoDate(),
  });
});

import { descriptions } from './descriptions.js';
import { expect, m, test } from './runner.js';

for (const [name, matcher] of Object.entries(descriptions(m))) test(name, () => expect({ matcher }).toMatchSnapshot());

test('as a property matcher', () => {
  const { decimal } = descriptions(m);
  expect({ id: 7, order: 1 }).toMatchSnapshot({ id: m.gt(0), order: m.not(decimal) });
});

import { descriptions, masks } from './descriptions-0.3.0.js';
import { expect, m, test } from './runner.js';

for (const [name, matcher] of Object.entries(descriptions(m))) test(name, () => expect({ matcher }).toMatchSnapshot());

for (const [name, copy] of Object.entries(masks(m))) test(name, () => expect(copy).toMatchSnapshot());

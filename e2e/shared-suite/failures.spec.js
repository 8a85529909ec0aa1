import { failures } from './failures.js';
import { expect, m, mocks, test } from './runner.js';

for (const { name, run } of failures) test(`fails: ${name}`, () => run({ expect, m, mocks }));

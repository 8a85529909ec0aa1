import { sound, weak } from './examples.js';
import { expect, m } from './runner.js';

weak("the runner's matcher", () => expect('a').not.toBe(expect.any(String)), 'Received: "a"', '.not.toEqual');
weak('a matcher of ours', () => expect(7).not.toBe(m.gt(9)), 'never runs a matcher');

sound('two values', () => expect({}).not.toBe({}));
sound('two matchers', () => expect(m.gt(9)).not.toBe(m.gt(9)));
sound('a deep mock, which has every method', () => expect({}).not.toBe(new Proxy({}, { get: () => () => {} })));
sound('a matcher that runs', () => expect(7).not.toEqual(expect.any(String)));

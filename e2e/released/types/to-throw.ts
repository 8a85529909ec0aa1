// The runner's own toThrow takes our matchers. Vitest 3 declares it as a property, to which no overload can be added.
import * as m from 'ADAPTER';
import { expect } from './runner.js';

expect(() => 1).toThrow(m.fields({ code: 5 }));
expect(() => 1).not.toThrow(m.anError(TypeError));
expect(() => 1).toThrow('still a message');

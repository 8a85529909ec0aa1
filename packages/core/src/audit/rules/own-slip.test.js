import { nameOf, sound, weak } from './examples.js';
import { expect } from './runner.js';

const schema = { parse: (value) => value.name.trim() };

weak(
  'a misspelt method',
  () => expect(() => schema.prase(1)).toThrow(),
  'prase is not a function',
  'toThrow(TypeError)',
);
weak(
  'a name that was not imported',
  // eslint-disable-next-line no-undef
  () => expect(() => validate(1)).toThrow(),
  '"validate is not defined"',
  'toThrow(ReferenceError)',
);
weak('a missing part', () => expect(() => schema.shape.parse(1)).toThrow(), 'Cannot read properties', 'from line ');

sound('the same error from the code under test', () => expect(() => schema.parse({})).toThrow());
sound('a function of another file, given as it is', () => expect(nameOf).toThrow());
sound('a built-in function that rejects its argument', () => expect(() => [1].map(schema)).toThrow());
sound('the class is named', () => expect(() => schema.prase(1)).toThrow(TypeError));
sound('the message is named', () => expect(() => schema.prase(1)).toThrow('not a function'));
sound('a write to a frozen object', () => expect(() => Object.freeze([]).push(1)).toThrow());
sound('a member that the author knows to be missing', () => {
  // @ts-expect-error The method has been removed.
  expect(() => schema.check(1)).toThrow();
});
sound('an error of another class with such words', () =>
  expect(() => {
    throw new RangeError('The port is not defined');
  }).toThrow(),
);
sound('a thrown value that is no error', () =>
  expect(() => {
    throw 'x is not a function';
  }).toThrow(),
);

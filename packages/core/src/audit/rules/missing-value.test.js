import { sound, weak } from './examples.js';
import { expect } from './runner.js';

const find = async () => null;

weak('null is defined', () => expect(null).toBeDefined(), 'Received: null', 'toEqual(expect.anything())');
weak('null under resolves', async () => await expect(find()).resolves.toBeDefined(), 'Received: null');
weak('a promise is defined', () => expect(find()).toBeDefined(), 'Received: a promise', 'await');
weak('a promise is truthy', () => expect(find()).toBeTruthy(), 'toBeTruthy passes for any promise');
weak('a promise is not null', () => expect(find()).not.toBeNull(), '.not.toBeNull passes');
weak('a promise lacks a key', () => expect(find()).not.toHaveProperty('password'), 'toBeInstanceOf(Promise)');

sound('falsy values are defined', () => [0, '', false, NaN].forEach((value) => expect(value).toBeDefined()));
sound('a function is defined', () => expect(find).toBeDefined());
sound('null is meant', () => expect(null).not.toBeUndefined());
sound('a promise is meant', () => expect(find()).toBeInstanceOf(Promise));
sound('a promise is awaited', () => expect(Promise.resolve({})).resolves.toBeTruthy());
sound('a promise with fields', () => expect(Object.assign(find(), { abort() {} })).not.toHaveProperty('cancel'));
sound('a proxy, which stays unread', () => {
  const reads = [];
  expect(new Proxy({}, { get: (_, key) => void reads.push(key) })).toBeDefined();
  expect(reads).toEqual([]);
});
sound('a query builder with a then', () => expect({ then() {} }).toBeDefined());

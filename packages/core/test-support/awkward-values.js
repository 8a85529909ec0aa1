import { runInNewContext } from 'node:vm';
import { boom, throwingAt } from './helpers.js';

export class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get a() {
    return this.#value;
  }
}

function cycle() {
  const node = { b: 1 };
  node.a = node;
  return node;
}

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const symbol = Symbol('a');

/** Makers of values that trip matcher libraries. Each call gives a fresh, equal one. */
export const awkwardValues = [
  ...[
    undefined,
    null,
    0,
    -0,
    1,
    2,
    NaN,
    Infinity,
    1n,
    '',
    'a',
    '1',
    '{"a":1}',
    '\u001b[31m',
    '\ud800',
    true,
    symbol,
    boom,
  ].map((value) => () => value),
  () => ({}),
  () => [],
  () => ({ a: 1 }),
  () => ({ a: undefined, b: null }),
  () => ({ a: { a: [1, 2] }, b: 'a' }),
  () => ({ [symbol]: 1 }),
  () => ({ ok: true, value: 1 }),
  () => ({ length: 1, 0: 1 }),
  () => JSON.parse('{"__proto__": 1, "constructor": 2}'),
  () => Object.assign(Object.create(null), { a: 1 }),
  () => Object.create({ a: 1 }),
  () => [1],
  () => [2, 1, 1],
  () => [{ a: 1 }, null, { a: 2 }],
  () => Object.assign([], { 2: 1 }),
  () => new Set([1, { a: 1 }]),
  () => new Map([['a', 1]]),
  () => new Map([[{}, 1]]),
  () => new Date(0),
  () => new Date(NaN),
  () => /a/g,
  () => Object('a'),
  () => new TypeError('a', { cause: 1 }),
  () => Uint8Array.of(0x31),
  () => new ArrayBuffer(2),
  () => new URL('https://a.test/'),
  () => new URLSearchParams('a=1'),
  () => new Headers({ a: '1' }),
  () => new Secret(1),
  () => new Proxy({ a: 1 }, {}),
  () => runInNewContext('({ a: [1] })'),
  () => ({ [Symbol.iterator]: () => [1].values() }),
  cycle,
];

/** Values that throw when they are looked into. */
export const hostileValues = [
  () => throwingAt('a', { b: 1 }),
  () => [throwingAt('a'), { a: 1 }],
  () => ({ [Symbol.iterator]: boom }),
  () => new Proxy({}, { get: boom, ownKeys: boom, has: boom, getPrototypeOf: boom }),
  () => Object.create(Date.prototype, { [Symbol.toStringTag]: { value: 'Date' } }),
  revoked,
];

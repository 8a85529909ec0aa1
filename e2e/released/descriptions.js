// The matchers whose printed form release 0.1.0 stored in __snapshots__/. Add to neither file, and change neither.
import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import { ok } from 'neverthrow';

class Money {
  #cents;
  currency = 'EUR';
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

class Id {
  #text;
  constructor(text) {
    this.#text = text;
  }
  get text() {
    return this.#text;
  }
  toJSON() {
    return this.#text;
  }
}

class Tags extends Set {}

export const descriptions = (m) => ({
  decimal: m.equalTo({ total: new Decimal('19.99') }),
  'decimal in a shape': m.fields({ total: new Decimal('19.99'), lines: [{ price: new Decimal(5) }] }),
  'decimal, negated': m.not(m.isIn([new Decimal(1), new Decimal(2)])),
  'private and public fields': m.consistsOf([new Money(1), new Money(2)]),
  'only getters': m.some(new Id('a')),
  'an instance as a shape': m.fields(new Money(1)),
  'an id': m.sameAs(new ObjectId('65f000000000000000000001')),
  'a date of a library': m.anyOf(DateTime.fromMillis(0, { zone: 'utc', locale: 'en' }), null),
  'a result': m.containsEach([ok(1)]),
  'an element': m.optional({ $$typeof: Symbol.for('react.element'), type: 'a', props: {}, _owner: null }),
  'built-in values': m.elements([new Date(0), /a/g, new Tags([1]), new Map([[1, 2]]), Uint8Array.of(1), Object(1)]),
  'web values': m.elements([new URL('https://a.test'), new Headers({ a: '1' }), new Blob(['a'])]),
  errors: m.throws(Object.assign(new RangeError('too big', { cause: 1 }), { code: 7 })),
  options: m.equalTo([1], { ignore: ['*.id'], tolerance: 0.5, ignoreOrder: true }),
  order: m.allOf(m.gt(1), m.between(new Date(0), new Date(1)), m.near(1, 0.1), m.lte('z'), m.sorted({ by: 'a' })),
  changes: m.changedFrom(new Money(1), { currency: 'USD' }),
  unwrapping: m.pipe(m.json(), m.ok(m.predicate('sound', Boolean))),
});

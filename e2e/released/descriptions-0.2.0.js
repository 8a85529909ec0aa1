// The descriptions that release 0.2.0 added, as its snapshots store them. Add to neither file, and change neither.
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';

class Id {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toJSON() {
    return this.#text;
  }
}

export const descriptions = (m) => ({
  calls: m.calls([[1], [2, m.aString()]]),
  'calls, negated': m.not(m.calls([])),
  calledWith: m.calledWith('/users', m.optional({ id: 1 })),
  'calledWith nothing': m.calledWith(),
  'calledWith, negated': m.not(m.calledWith(2, 'a')),
  containsSequence: m.containsSequence([2, 3]),
  'containsSequence at the start': m.containsSequence([2], { at: 'start' }),
  'containsSequence at the end': m.containsSequence([m.gt(2)], { at: 'end' }),
  'containsSequence, negated': m.not(m.containsSequence([2, 3])),
  anIsoDate: m.anIsoDate(),
  'anIsoDate with a pattern': m.anIsoDate(m.gt(new Date(0))),
  aUrl: m.aUrl(),
  'aUrl with a pattern': m.aUrl(m.fields({ pathname: '/a' })),
  aUuid: m.aUuid(),
  'aUuid of a version': m.aUuid({ version: 7 }),
  'formats, negated': m.elements([m.not(m.aUuid()), m.not(m.aUrl()), m.not(m.anIsoDate())]),
  'predicate with a named function': m.predicate(Number.isFinite),
  'predicate with an unnamed function': m.predicate((n) => n > 1),
  'json with bigints': m.json(9007199254740993n, { bigints: true }),
  strict: m.equalTo({ a: 1 }, { strict: true }),
  'relative tolerance': m.equalTo([100], { tolerance: { relative: 0.01 } }),
  'all tolerances': m.equalTo([100], { tolerance: { absolute: 0.5, relative: 0.01, ms: 5 } }),
  'paths at any depth': m.equalTo({ a: [1] }, { ignoreOrder: ['a', '**.tags'], ignore: ['**.id'] }),
  'bounds that are decimals': m.allOf(m.gt(new Decimal('1.5')), m.between(new Decimal(1), new Decimal(2))),
  'near a decimal': m.near(new Decimal('1.5'), new Decimal('0.1')),
  'a bound that is a date of a library': m.lt(DateTime.fromMillis(0, { zone: 'utc', locale: 'en' })),
  'an instance without fields as a shape': m.fields(new Id('a')),
});

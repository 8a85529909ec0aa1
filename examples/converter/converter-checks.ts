import { containsEach, distinct, fields, matchesRegex, near, type Pattern, property } from '@matchwise/core';
import Decimal from 'decimal.js';
import type { Customer, LegacyCustomer } from './convert';

// The domain's own words, one line each.
const fullName = property('fullName', ({ name }: Customer) => `${name.given} ${name.family}`);
const email = (value: Pattern<string>) => fields({ kind: 'email', value });
const phone = (value: Pattern<string>) => fields({ kind: 'phone', value });
const aGermanZip = () => matchesRegex(/^\d{5}$/);

const rows: LegacyCustomer[] = [
  {
    CUST_NO: '0041',
    NAME: 'Example, Erika',
    EMAIL: 'Erika@example.com',
    PHONES: '0351 0000001;0171 0000002',
    STREET: 'Musterweg 1',
    POSTCODE: '1067',
    TOWN: 'Dresden',
    BALANCE_EUR: '19.99',
  },
  {
    CUST_NO: '0042',
    NAME: 'Sample, Max',
    EMAIL: 'max@example.com',
    PHONES: '',
    STREET: 'Beispielallee 2',
    POSTCODE: '10115',
    TOWN: 'Berlin',
    BALANCE_EUR: '0',
  },
];

/** The tests of a converter. The demo runs them on one with bugs. */
export function checkConverter(convert: (row: LegacyCustomer) => Customer): void {
  test('joins up the name', () => {
    expect(convert(rows[0])).toMatchPattern(fullName('Erika Example'));
  });

  test('carries over address, balance and contacts', () => {
    expect(convert(rows[0])).toMatchFields({
      address: { zip: '01067', city: 'Dresden' },
      balance: new Decimal('19.99'),
      contacts: containsEach([phone('+491710000002'), email('erika@example.com')]),
      importedAt: near(new Date(), 60_000),
    });
  });

  test('gives every customer an id of their own', () => {
    expect(rows.map(convert)).toMatchPattern(distinct({ by: 'id' }));
  });

  test("works inside the runner's own toEqual", () => {
    const withZip = (id: number) => fields({ id, address: { zip: aGermanZip() } });
    expect(rows.map(convert)).toEqual([withZip(41), withZip(42)]);
  });
}

import { stripVTControlCharacters } from 'node:util';
import { fields, match } from '@matchwise/core';
import { balanced } from './balanced';

const sale = (tax: number) => ({
  postings: [
    { account: 'Bank', cents: 11900 },
    { account: 'Sales', cents: -10000 },
    { account: 'VAT', cents: -tax },
  ],
});

test('a sale balances', () => {
  expect(sale(1900)).toMatchFields({ postings: balanced() });
});

test('one that does not is shown as a ledger, under its path', () => {
  const report = match(sale(1600), fields({ postings: balanced() })).message();

  expect(stripVTControlCharacters(report)).toContain(`received.postings
  The postings do not balance:
        119.00  Bank
       -100.00  Sales
        -16.00  VAT
          3.00  left over`);
});

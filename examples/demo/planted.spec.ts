import Decimal from 'decimal.js';
import { convert } from '../converter/convert';
import { checkConverter } from '../converter/converter-checks';

// The planted bug: text is handled as numbers, which loses a leading zero, a cent and a plus sign.
checkConverter((row) => {
  const customer = convert(row);
  return {
    ...customer,
    address: { ...customer.address, zip: String(Number(row.POSTCODE)) },
    balance: new Decimal(Math.floor(Number(row.BALANCE_EUR) * 100)).div(100),
    contacts: customer.contacts.map(({ kind, value }) => ({
      kind,
      value: kind === 'phone' ? String(Number(value)) : value,
    })),
  };
});

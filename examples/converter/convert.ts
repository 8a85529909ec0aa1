import Decimal from 'decimal.js';

/** A row from the old billing system. */
export interface LegacyCustomer {
  CUST_NO: string;
  NAME: string;
  EMAIL: string;
  PHONES: string;
  STREET: string;
  POSTCODE: string;
  TOWN: string;
  BALANCE_EUR: string;
}

/** A customer as the new CRM wants it. */
export interface Customer {
  id: number;
  name: { given: string; family: string };
  contacts: { kind: 'email' | 'phone'; value: string }[];
  address: { street: string; zip: string; city: string };
  balance: Decimal;
  importedAt: Date;
}

export function convert(row: LegacyCustomer): Customer {
  const [family, given] = row.NAME.split(', ');
  const phones = row.PHONES.split(';').filter(Boolean);
  return {
    id: Number(row.CUST_NO),
    name: { given, family },
    contacts: [
      { kind: 'email', value: row.EMAIL.toLowerCase() },
      ...phones.map((phone) => ({ kind: 'phone' as const, value: phone.replace(/^0/, '+49').replaceAll(' ', '') })),
    ],
    address: { street: row.STREET, zip: row.POSTCODE.padStart(5, '0'), city: row.TOWN },
    balance: new Decimal(row.BALANCE_EUR),
    importedAt: new Date(),
  };
}

export interface Invoice {
  readonly number: string;
  readonly version: number;
  readonly status: 'open' | 'paid';
  readonly amounts: { readonly due: number; readonly paid: number };
  readonly events: readonly InvoiceEvent[];
}

export type InvoiceEvent = { type: 'issued' | 'reminded' | 'settled' } | { type: 'payment'; amount: number };

export function issue(number: string, due: number): Invoice {
  return { number, version: 1, status: 'open', amounts: { due, paid: 0 }, events: [{ type: 'issued' }] };
}

export function remind(invoice: Invoice): Invoice {
  return { ...invoice, version: invoice.version + 1, events: [...invoice.events, { type: 'reminded' }] };
}

export function pay(invoice: Invoice, amount: number): Invoice {
  const paid = invoice.amounts.paid + amount;
  const isSettled = paid >= invoice.amounts.due;
  return {
    ...invoice,
    version: invoice.version + 1,
    status: isSettled ? 'paid' : 'open',
    amounts: { ...invoice.amounts, paid },
    events: [...invoice.events, { type: 'payment', amount }, ...(isSettled ? [{ type: 'settled' as const }] : [])],
  };
}

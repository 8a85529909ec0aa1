import { defineMatcher, type Failure } from '@matchwise/core';

export interface Posting {
  account: string;
  cents: number;
}

const euros = (cents: number) => (cents / 100).toFixed(2).padStart(10);

/** Postings whose debits and credits cancel out. A failure is shown as a ledger. */
export const balanced = defineMatcher({
  name: 'balanced',
  describe: () => 'postings that balance',
  match(postings: Posting[]) {
    const difference = postings.reduce((sum, { cents }) => sum + cents, 0);
    return difference === 0 || this.fail({ data: { difference } });
  },
  format({ received, data }: Failure<Posting[], { difference: number }>, writer) {
    writer.line(data ? 'The postings do not balance:' : 'The postings balance, and should not:');
    writer.indented(() => {
      for (const { account, cents } of received) writer.line(`${euros(cents)}  ${account}`);
      if (data) writer.line(writer.styles.received(`${euros(data.difference)}  left over`));
    });
  },
});

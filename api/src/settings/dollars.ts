import { parseDollars } from '@fisc/ledger';

/** A setting holds money as dollars in text, which were checked when it was set. */
export function centsOf(dollars: string): bigint {
  const cents = parseDollars(dollars);
  if (cents === null) throw new Error('A setting holds an amount that is not money.');
  return cents;
}

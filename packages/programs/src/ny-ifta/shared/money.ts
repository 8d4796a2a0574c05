import type {
  DeclaredReturn,
  Destination,
  Fault,
  IsoDate,
  Item,
  PaymentMethod,
} from '../../items.js';

/** Whose a record is, and from when it counts. */
export interface Party extends Destination {
  readonly submittedDate: IsoDate;
  readonly fault: Fault | null;
}

export interface Paid extends Party {
  readonly line: number;
  readonly amount: bigint;
  readonly method: PaymentMethod;
  readonly dln: string | null;
  readonly depositDate: IsoDate | undefined;
}

/** Whether one item can stand for both a payment and a return. */
export function canCarry(paid: Paid, party: Party): boolean {
  const alike = ['taxpayerId', 'periodEnd', 'submittedDate'] as const;
  return (
    paid.amount > 0n &&
    alike.every((key) => paid[key] === party[key]) &&
    (paid.fault === null) === (party.fault === null)
  );
}

export function moneyItem(
  { amount, dln, ...paid }: Paid,
  filed: DeclaredReturn | null = null,
): Item {
  const outcome = paid.fault ? 'suspense' : 'accepted';
  const money = {
    ...paid,
    outcome,
    lastLine: paid.line,
    payerName: null,
    traceNumber: null,
  } as const;
  if (amount < 0n) return { ...money, kind: 'reversal', amount: -amount };
  const unnamed = { voucherNumber: null, billNumber: null };
  return {
    ...money,
    ...unnamed,
    kind: 'payment',
    amount,
    dln,
    paymentType: 'return',
    return: filed,
  };
}

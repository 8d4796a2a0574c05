import * as exchange from '@fisc/exchange';
import * as ledger from '@fisc/ledger';
import { made, type DemoHands } from './hands.js';

/** Markup, an entity and a formula: it must show as typed on every screen and in every export. */
const name = '<b>A</b> & =1+1';

/** One account with a return, a payment, a suspense item, a bill and a debit under that name. */
export async function addAwkwardName({ today, ago, act }: DemoHands): Promise<void> {
  const periodEnd = ledger.withDay(ledger.addMonths(today, -2), 31);
  const address = { street: '1 Market St', city: 'Bellmont', state: 'MO', zip: '63101' };
  const account = { number: '20009999', name, tin: '070009999', taxType: 'sales', address };
  const registration = { ...account, filingFrequency: 'MONTHLY' } as const;
  const registered = await act(periodEnd, ledger.registerAccount, registration, 'New business');
  const accountId = made(registered.accountId);

  const filed = { accountId, periodEnd, submittedDate: ago(12), taxDue: 541_000n };
  const { periodId } = await act(
    ago(12),
    ledger.fileReturn,
    { ...filed, kind: 'ORIGINAL', form: '53-1' },
    'Paper return',
  );
  const check = { method: 'CHECK', delivery: 'MAIL', payerName: name } as const;
  const payments = [{ accountId, periodEnd, amount: 300_000n, type: 'RETURN' } as const];
  await act(
    ago(12),
    ledger.keyRemittance,
    { ...check, amount: 341_000n, deliveryDate: ago(14), payments, restToSuspense: true },
    'The check is for more than its voucher',
  );
  const bill = { periodId: made(periodId), payBy: ledger.addDays(today, 25) };
  await act(ago(3), ledger.issueBill, bill, 'First notice');

  const bank = { routingNumber: '123456780', bankAccountNumber: '7700199991' };
  const enrollment = { accountId, ...bank, type: 'CHECKING', holderType: 'BUSINESS' } as const;
  await act(today, exchange.enrol, enrollment, 'Signed authorization');
  const settlementDate = exchange.bankingDayAfter(today, 10);
  const debit = { accountId, periodEnd, amount: 241_000n, settlementDate };
  await act(today, exchange.scheduleDebit, debit, 'Pays the bill');
}

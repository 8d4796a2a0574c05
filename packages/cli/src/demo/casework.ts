import { fromDateColumn } from '@fisc/db';
import * as ledger from '@fisc/ledger';
import { made, type DemoHands } from './hands.js';

export async function setRates({ today, act }: DemoHands): Promise<void> {
  const day = ledger.withDay(ledger.addMonths(today, -13), 1);
  const rules = [
    { method: 'PERCENT_PER_MONTH', failure: 'LATE_PAYMENT', percent: '5', capPercent: '25' },
  ];
  const values = { penalties: { rules }, interest: { method: 'SIMPLE', annualPercent: '8' } };
  for (const subject of ['withholding', 'sales', 'corporate', 'individual-income']) {
    for (const name of ['penalties', 'interest'] as const) {
      const setting = { name, subject, effectiveFrom: '2000-01-01', value: values[name] };
      await act(day, ledger.setSetting, setting, `Made-up ${name} for ${subject}`);
    }
  }
}

/** A couple who paid four estimates at their city's office, and then filed. */
export async function keyEstimates({ today, act }: DemoHands): Promise<void> {
  const year = Number(ledger.addMonths(today, -4).slice(0, 4)) - 1;
  const periodEnd = `${year}-12-31`;
  const address = { street: '14 Orchard Ln', city: 'Bellmont', state: 'MO', zip: '63101' };
  const account = { number: '31000001', name: 'Rivera, Dana', tin: '000120001', address };
  const registration = {
    ...account,
    taxType: 'individual-income',
    filingFrequency: 'ANNUAL',
  } as const;
  const registered = await act(
    `${year}-04-01`,
    ledger.registerAccount,
    registration,
    'New resident',
  );
  const accountId = made(registered.accountId);
  const spouse = { accountId, name: 'Rivera, Sam', tin: '000120002' };
  await act(`${year}-04-01`, ledger.addJointHolder, spouse, 'Married, filing jointly');

  const vouchers = [`${year}-05-01`, `${year}-06-15`, `${year}-09-15`, `${year + 1}-01-15`];
  for (const [index, voucherDueDate] of vouchers.entries()) {
    const voucherNumber = `${index + 1}`;
    const payments = [
      { accountId, periodEnd, amount: 30_000n, type: 'ESTIMATED', voucherNumber } as const,
    ];
    const remittance = { amount: 30_000n, method: 'LOCAL', delivery: 'LOCAL_ESTIMATE' } as const;
    const keyed = { ...remittance, payerName: account.name, voucherDueDate, payments };
    await act(
      ledger.addDays(voucherDueDate, 2),
      ledger.keyRemittance,
      keyed,
      `Voucher ${voucherNumber}`,
    );
  }
  const lines = [
    { number: '1', label: 'Taxable income', amount: 2_500_000n },
    { number: '2', label: 'Tax', amount: 120_000n },
  ];
  const filed = {
    accountId,
    periodEnd,
    submittedDate: `${year + 1}-04-10`,
    taxDue: 120_000n,
    lines,
  };
  await act(
    `${year + 1}-04-14`,
    ledger.fileReturn,
    { ...filed, kind: 'ORIGINAL', form: 'MO-1040' },
    'Paper return',
  );
}

/** A dishonored check, bills with penalty and interest, and a refund that waits for approval. */
export async function workCases({ today, ago, act, ledgerOn }: DemoHands): Promise<void> {
  const { db } = ledgerOn(today);
  const day = ago(1);
  const check = await db.remittance.findFirstOrThrow({
    where: { method: 'CHECK', transmissionId: { not: null } },
    orderBy: { id: 'asc' },
  });
  await act(
    day,
    ledger.reverseRemittance,
    { remittanceId: check.id },
    'Returned for insufficient funds',
  );

  const unpaid = await db.period.findMany({
    where: { filingStatus: 'FILED', totalResources: 0n, account: { taxType: { slug: 'sales' } } },
    orderBy: { id: 'asc' },
    take: 8,
  });
  for (const { id: periodId, endDate } of unpaid) {
    const which = ledger.showDate(fromDateColumn(endDate));
    await act(day, ledger.assessPenalties, { periodId }, `Return for ${which} is unpaid`);
    await act(
      day,
      ledger.issueBill,
      { periodId, payBy: ledger.addDays(day, 30) },
      `First notice for ${which}`,
    );
  }

  const overpaid = await db.period.findFirstOrThrow({
    where: { totalResources: { gt: 500_000n }, account: { taxType: { slug: 'corporate' } } },
    orderBy: { id: 'asc' },
  });
  await act(
    day,
    ledger.refundCredit,
    { periodId: overpaid.id, amount: 250_000n },
    'Estimate paid twice',
  );
}

import type { IsoDate } from '@fisc/db';
import { bankingDayBefore } from '@fisc/exchange';
import { addDays, isBankingDay, toDollars, withDay } from '@fisc/ledger';
import { writeMoTxp, type MoTxpPayment } from '@fisc/programs';
import { demoFilings, type Filing } from './filings.js';
import type { DemoFile, DemoHands } from './hands.js';
import { demoFilers, type DemoAccount } from './taxpayers.js';

/** The credits of so many banking days come in the bank's own files. A file takes time to load. */
const dailyFiles = 4;

const codes = { withholding: '0115A', sales: '04199', corporate: '0219C' };

/** No made-up value holds a comma or a quote. */
function csv(header: string, rows: readonly (readonly string[])[]): string {
  return [header, ...rows.map((row) => row.join())].join('\n');
}

function achFile(name: string, day: IsoDate, modifier: string, payments: MoTxpPayment[]): DemoFile {
  const text = [...writeMoTxp({ createdOn: day, effectiveDate: day, modifier, payments })].join('');
  return { name, receivedOn: day, text, program: 'mo-txp' };
}

/** The slips that real filers make, each of which sends a payment to suspense. */
function withSlip(payment: MoTxpPayment, account: DemoAccount, slip: number): MoTxpPayment {
  const { number } = account;
  const [head, tens, units] = [number.slice(0, -3), number.slice(-3, -2), number.slice(-2)];
  const slips: Partial<MoTxpPayment>[] = [
    { taxpayerId: `${head}7${units}` },
    { taxpayerId: `02${number.slice(2, 5)}${tens}${units}` },
    { taxpayerId: account.tin },
    {
      addenda: `TXP*${number}*${payment.taxTypeCode}*${payment.periodEnd.slice(2, 4)}1331*T*${payment.amount}*T\\`,
    },
    { addenda: 'MONTHLY TAX PAYMENT' },
  ];
  return { ...payment, ...slips[slip % slips.length] };
}

function creditOf({ account, periodEnd, paid }: Filing): MoTxpPayment {
  const { number: taxpayerId, name, taxType } = account;
  return {
    ...{ taxpayerId, name: name.toUpperCase(), taxTypeCode: codes[taxType], periodEnd },
    amount: paid,
    compensation: taxType === 'withholding' ? paid / 49n : undefined,
  };
}

function creditsFile(day: IsoDate, filings: readonly Filing[], slips: readonly Filing[]): DemoFile {
  const payments = filings.map((filing) =>
    slips.includes(filing)
      ? withSlip(creditOf(filing), filing.account, slips.indexOf(filing))
      : creditOf(filing),
  );
  const byFund = payments.toSorted((a, b) => a.taxTypeCode.localeCompare(b.taxTypeCode));
  return achFile(`ach-credits-${day}.ach`, day, 'A', byFund);
}

function returnsFile(name: string, receivedOn: IsoDate, filings: readonly Filing[]): DemoFile {
  const rows = filings.map(({ account: { number, taxType }, periodEnd, day, tax }) => [
    ...[number, taxType, periodEnd, day, toDollars(tax)],
  ]);
  const text = csv('account_number,tax_type,period_end,submitted_date,tax_due', rows);
  return { name, receivedOn, text, program: 'returns-csv' };
}

function paymentsFile(
  { name, receivedOn }: Pick<DemoFile, 'name' | 'receivedOn'>,
  method: 'check' | 'ach-credit',
  filings: readonly Filing[],
): DemoFile {
  const rows = filings.map(({ account: { number, taxType }, periodEnd, day, paid }, index) => [
    `${day.replaceAll('-', '')}${method === 'check' ? 'L' : 'C'}${1001 + index}`,
    ...[number, taxType, periodEnd, toDollars(paid), day, method],
    taxType === 'corporate' ? 'estimated' : 'return',
  ]);
  const header = 'dln,account_number,tax_type,period_end,amount,submitted_date,method,payment_type';
  return { name, receivedOn, text: csv(header, rows), program: 'remittances-csv' };
}

/** A repeat, a file that does not balance, and one that is no tax file at all. */
function badFiles(last: DemoFile, [account]: readonly DemoAccount[]): DemoFile[] {
  const { receivedOn } = last;
  const periodEnd = addDays(withDay(receivedOn, 1), -1);
  const payment = { taxpayerId: account?.number ?? '', name: account?.name ?? '', periodEnd };
  const sound = achFile(`ach-credits-${receivedOn}-b.ach`, receivedOn, 'B', [
    { ...payment, taxTypeCode: '0115P', amount: 441_000n },
  ]);
  return [
    { ...last, name: `resent-${last.name}`, text: last.text.replaceAll('\n', '\r\n') },
    { ...sound, text: sound.text.replace('0000441000', '0000414000') },
    { name: 'cover-letter.txt', receivedOn, text: 'Please find our tax payments attached.\n' },
  ];
}

/**
 * Eight months of Missouri's returns and payments. Most come in two files, as from an agency's earlier
 * system. The last days' credits come from the bank, as do two earlier days', whose slips have aged.
 */
export async function addMissouriFiles({ today, ago, send }: DemoHands): Promise<void> {
  const accounts = demoFilers();
  const filings = demoFilings(accounts, today);
  const latest = isBankingDay(today) ? today : ago(1);
  const recent = Array.from({ length: dailyFiles }, (_, back) => bankingDayBefore(latest, back));
  const bankDays = [ago(68), ago(31), ...recent.toReversed()];
  const converted = bankingDayBefore(latest, dailyFiles);

  const paying = filings.filter(({ paid }) => paid > 0n);
  const isCheck = ({ account, day }: Filing): boolean =>
    account.paysBy === 'check' && day > ago(15);
  const isCredit = (filing: Filing): boolean => !isCheck(filing) && bankDays.includes(filing.day);
  const credits = paying.filter(isCredit);
  const slips = credits.filter(({ day }, index) => index % (day > converted ? 9 : 3) === 1);
  // A withholding credit from the bank is its own return.
  const returns = filings.filter(
    (filing) =>
      filing.account.taxType === 'sales' ||
      (filing.account.taxType === 'withholding' && !isCredit(filing)),
  );
  const earlier = paying.filter((filing) => !isCheck(filing) && !isCredit(filing));

  const banks = bankDays.map((day) => {
    const own = credits.filter((filing) => filing.day === day);
    return creditsFile(day, own, slips);
  });
  const lockbox = { name: `lockbox-${latest}.csv`, receivedOn: latest };
  const files = [
    ...banks.slice(0, -dailyFiles),
    paymentsFile({ name: 'earlier-payments.csv', receivedOn: converted }, 'ach-credit', earlier),
    ...banks.slice(-dailyFiles),
    returnsFile('returns-to-date.csv', latest, returns),
    paymentsFile(lockbox, 'check', paying.filter(isCheck)),
    ...banks.slice(-1).flatMap((last) => badFiles(last, accounts)),
  ];
  for (const file of files) await send(file);
}

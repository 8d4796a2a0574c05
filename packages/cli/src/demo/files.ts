import type { IsoDate } from '@fisc/db';
import { addDays, addMonths, isBankingDay, rollForward, toDollars, withDay } from '@fisc/ledger';
import { Random, writeMoTxp, type MoTxpPayment } from '@fisc/programs';
import type { DemoAccount } from './taxpayers.js';

export interface DemoFile {
  readonly name: string;
  readonly receivedOn: IsoDate;
  readonly text: string;
}

/** No made-up value holds a comma or a quote. */
function csv(header: string, rows: readonly (readonly string[])[]): string {
  return [header, ...rows.map((row) => row.join())].join('\n');
}

function achFile(name: string, day: IsoDate, modifier: string, payments: MoTxpPayment[]): DemoFile {
  const text = [...writeMoTxp({ createdOn: day, effectiveDate: day, modifier, payments })].join('');
  return { name, receivedOn: day, text };
}

function accountsFile(accounts: readonly DemoAccount[], receivedOn: IsoDate): DemoFile {
  const rows = accounts.map(
    ({ number, name, tin, taxType, frequency, address: [street, city, zip] }) => [
      ...[number, name, tin, taxType, frequency],
      ...[street, city, 'MO', zip],
    ],
  );
  const header = 'account_number,name,tin,tax_type,filing_frequency,street,city,state,zip';
  return { name: 'accounts.csv', receivedOn, text: csv(header, rows) };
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

/** One month's filings, which arrive late in the next. */
class Month {
  readonly #ach: MoTxpPayment[] = [];
  readonly #returns: string[][] = [];
  readonly #checks: string[][] = [];
  readonly #random: Random;
  readonly #day: IsoDate;

  constructor(
    private readonly periodEnd: IsoDate,
    private readonly monthsAgo: number,
  ) {
    this.#random = new Random(monthsAgo);
    this.#day = rollForward(withDay(addMonths(periodEnd, 1), 12), isBankingDay);
  }

  file(account: DemoAccount): void {
    const isQuarterEnd = Number(this.periodEnd.slice(5, 7)) % 3 === 0;
    if (account.frequency !== 'monthly' && !isQuarterEnd) return;
    const tax = BigInt(Math.round((account.usualTax * (80 + this.#random.below(40))) / 100));
    if (account.taxType === 'withholding') return this.#payByAch(account, '0115A', tax, tax / 49n);
    if (account.taxType === 'corporate') return this.#payByAch(account, '0219C', tax);

    this.#returns.push([account.number, 'sales', this.periodEnd, this.#day, toDollars(tax)]);
    // A few pay nothing, or too little.
    const paid = [0n, tax / 2n][this.#random.below(50)] ?? tax;
    if (paid === 0n) return;
    if (account.paysBy === 'ach') return this.#payByAch(account, '04199', paid);
    const dln = `${this.#day.replaceAll('-', '')}${1001 + this.#checks.length}`;
    const postmark = addDays(this.#day, -2);
    this.#checks.push([
      dln,
      account.number,
      'sales',
      this.periodEnd,
      toDollars(paid),
      postmark,
      'check',
      'return',
    ]);
  }

  files(): DemoFile[] {
    const [day, month] = [this.#day, this.periodEnd.slice(0, 7)];
    const returns = csv('account_number,tax_type,period_end,submitted_date,tax_due', this.#returns);
    const checks = csv(
      'dln,account_number,tax_type,period_end,amount,submitted_date,method,payment_type',
      this.#checks,
    );
    const byFund = this.#ach.toSorted((a, b) => a.taxTypeCode.localeCompare(b.taxTypeCode));
    return [
      { name: `sales-returns-${month}.csv`, receivedOn: day, text: returns },
      { name: `lockbox-${day}.csv`, receivedOn: day, text: checks },
      achFile(`ach-credits-${day}.ach`, day, 'A', byFund),
    ];
  }

  #payByAch(
    account: DemoAccount,
    taxTypeCode: string,
    amount: bigint,
    compensation?: bigint,
  ): void {
    const { number: taxpayerId, name } = account;
    const payment = {
      taxpayerId,
      name: name.toUpperCase(),
      taxTypeCode,
      periodEnd: this.periodEnd,
      amount,
      compensation,
    };
    const slips = this.monthsAgo <= 3 && this.#ach.length % 45 === 20;
    this.#ach.push(slips ? withSlip(payment, account, Math.floor(this.#ach.length / 45)) : payment);
  }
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

/** A year's files up to a day, in the order that they came. */
export function demoFiles(accounts: readonly DemoAccount[], today: IsoDate): DemoFile[] {
  const files = [accountsFile(accounts, withDay(addMonths(today, -13), 1))];
  for (let monthsAgo = 13; monthsAgo >= 1; monthsAgo--) {
    const month = new Month(withDay(addMonths(today, -monthsAgo), 31), monthsAgo);
    for (const account of accounts) month.file(account);
    files.push(...month.files().filter(({ receivedOn }) => receivedOn < today));
  }
  return [...files, ...files.slice(-1).flatMap((last) => badFiles(last, accounts))];
}

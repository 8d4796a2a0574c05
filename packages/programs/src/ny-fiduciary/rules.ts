import { centsLimit, formatMoney, problemOnLine, type Rule } from '@fisc/formats';
import type { IsoDate } from '../items.js';
import { intakeRule, ruleBook, type DescribedRule } from '../reference/rule-book.js';
import { periodOfRow, vouchers, type VoucherRow } from './table.js';

// prettier-ignore
export const rules = ruleBook('ny-fiduciary', {
  'one-filer':   { level: 'rejects-file', description: 'The vouchers name more than one filer.' },
  'one-period':  { level: 'rejects-file', description: 'The vouchers are for more than one tax period.' },
  'no-heading':  { level: 'rejects-file', description: 'No voucher has a filer ID, or none a tax period, that can be read.' },
  'not-voucher': { level: 'rejects-file', description: 'A row is no voucher, such as a row of totals.' },
  total:         { level: 'rejects-file', description: "A voucher's total is not more than zero, or takes the file past 999,999,999,999.99." },
  negative:      { level: 'holds-item',   description: 'A state, city or Yonkers amount is below zero.' },
  sum:           { level: 'holds-item',   description: 'The state, city and Yonkers amounts do not add up to the total.' },
  'balance-due': { level: 'holds-item',   description: 'An IT-205 voucher has a city or Yonkers amount.' },
  cents:         { level: 'warning',      description: 'A total is not in whole dollars.' },
  'future-year': { level: 'warning',      description: 'The tax year is later than next year.' },
});

// prettier-ignore
export const catalogue: readonly DescribedRule[] = [
  ...Object.values(rules),
  intakeRule('intake.repeat',          { level: 'rejects-file', description: 'The same vouchers have already posted.' }),
  intakeRule('pair.already-waiting',   { level: 'rejects-file', description: 'The same vouchers are already waiting for their money.' }),
  intakeRule('pair.replaced',          { level: 'rejects-file', description: 'A corrected file has posted in its place.' }),
  intakeRule('pair.withdrawn',         { level: 'rejects-file', description: 'Staff withdrew the file while it waited.' }),
  intakeRule('pair.look-alike',        { level: 'warning',      description: 'Another file of the filer waits with the same count and total.' }),
  intakeRule('ledger.unknown-account', { description: 'The trust is not registered.' }),
  intakeRule('ledger.closed-account',  { description: "The trust's account is closed." }),
];

/** What the file has shown before the row in hand. */
export interface SoFar {
  filerId: string | null;
  period: string | null;
  count: number;
  amount: bigint;
}

const { columns } = vouchers;
const shareKeys = ['state', 'city', 'yonkers'] as const;

function check(name: keyof typeof rules, test: Rule<VoucherRow>['check']): Rule<VoucherRow> {
  return { ...rules[name], check: test };
}

export function voucherRules(file: Readonly<SoFar>, today: IsoDate): Rule<VoucherRow>[] {
  return [
    check('one-filer', (row) => {
      const { filerId } = row.values;
      if (filerId === null || filerId === (file.filerId ?? filerId)) return undefined;
      const message = `filer_id is ${filerId}, and the first voucher's is ${file.filerId}. Send each filer's vouchers in a file of their own.`;
      return row.problem(columns.filerId, message);
    }),
    check('one-period', (row) => {
      const period = periodOfRow(row);
      if (period === null || period === (file.period ?? period)) return undefined;
      const isYearSame = file.period?.startsWith(`${row.values.taxYear}`);
      const message = `This voucher is for ${period}, and the first is for ${file.period}. Send each tax period in a file of its own.`;
      return row.problem(isYearSame ? columns.quarter : columns.taxYear, message);
    }),
    // Held like a bad voucher, a row of totals would have the filer asked for the money twice.
    check('not-voucher', (row) => {
      const { filerId, trustId, total } = row.values;
      const isNameless = filerId === null && (trustId === null || periodOfRow(row) === null);
      const isSum = trustId === null && file.count > 1 && total === file.amount;
      if (total === null || !(isNameless || isSum)) return undefined;
      return problemOnLine(row.line, 'This row is no voucher. If it holds totals, remove it.');
    }),
    check('total', (row) => {
      const { total } = row.values;
      if (total === null) return undefined;
      if (total <= 0n)
        return row.problem(
          columns.total,
          'total_amount must be more than zero. Mend or remove the row.',
        );
      if (file.amount > centsLimit || file.amount + total <= centsLimit) return undefined;
      return row.problem(columns.total, 'The totals pass 999,999,999,999.99 here. Split the file.');
    }),
    check('negative', (row) => {
      const key = shareKeys.find((each) => (row.values[each] ?? 0n) < 0n);
      if (!key) return undefined;
      return row.problem(columns[key], `${columns[key].name} is below zero. Give what is paid.`);
    }),
    check('sum', (row) => {
      const { total } = row.values;
      const isUnreadable = shareKeys.some(
        (key) => row.values[key] === null && row.text(columns[key]) !== '',
      );
      const sum = shareKeys.reduce((all, key) => all + (row.values[key] ?? 0n), 0n);
      if (total === null || isUnreadable || sum === total) return undefined;
      const message = `total_amount is ${formatMoney(total)}, and the state, city and Yonkers amounts add up to ${formatMoney(sum)}. Make them agree.`;
      return row.problem(columns.total, message);
    }),
    check('balance-due', (row) => {
      const key = (['city', 'yonkers'] as const).find((each) => row.values[each]);
      if (row.values.quarter !== 'balance-due' || !key) return undefined;
      const message = `An IT-205 voucher has no ${columns[key].name}. Leave it blank, and give the whole payment as state_amount.`;
      return row.problem(columns[key], message);
    }),
    check('cents', (row) => {
      if ((row.values.total ?? 0n) % 100n === 0n) return undefined;
      const message =
        'total_amount has cents, and the wire or check is to be in whole dollars. Round it, or pay the exact sum.';
      return row.problem(columns.total, message);
    }),
    check('future-year', (row) => {
      const { taxYear } = row.values;
      if (file.period !== null || (taxYear ?? 0) <= Number.parseInt(today) + 1) return undefined;
      return row.problem(
        columns.taxYear,
        `tax_year is ${taxYear}, which is years ahead. Check it.`,
      );
    }),
  ];
}

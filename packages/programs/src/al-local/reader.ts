import { byPlace, formatMoney, problemOnLine, type Finding } from '@fisc/formats';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import type { Register, Standing } from '../register.js';
import { filingOf, type Filing } from './filing.js';
import { itemsOf, partsOf, rejectedReturn, taxType } from './items.js';
import { localFile, type ReturnRow } from './layout.js';
import { priceLines } from './pricing.js';
import { broken } from './rules/book.js';
import { slippedColumns } from './rules/columns.js';
import { lineRules } from './rules/line-rules.js';
import { methodRules } from './rules/method-rules.js';
import { bankRules, debitRules, fundingRules, paymentDateRules } from './rules/payment-rules.js';
import { accountRules, amountRules, chargeRules, periodRules } from './rules/return-rules.js';
import { LocalTables } from './tables.js';

export const findingsPerReturn = 100;
const partsPerStep = 500;

const isError = ({ severity }: Finding): boolean => severity === 'error';

/** A return may have thousands of lines. Its errors are kept before its warnings. */
function kept(findings: readonly Finding[]): Finding[] {
  const errorsFirst = findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  return errorsFirst.slice(0, findingsPerReturn).sort(byPlace);
}

/** Each round runs only if those before it found no error, since it builds on what they checked. */
function judge(row: ReturnRow, known: Pick<Filing, 'tables' | 'today' | 'standing'>): ReadBatch {
  const rejected = (findings: readonly Finding[]): ReadBatch => ({
    items: [rejectedReturn(row, known.today)],
    findings: kept(findings),
  });
  if (row.faults.length > 0) {
    const slip = slippedColumns(row);
    return rejected(slip ? [slip] : row.faults);
  }
  const filing = filingOf(row, known);
  const plainRules = [
    accountRules,
    periodRules,
    bankRules,
    fundingRules,
    paymentDateRules,
    lineRules,
  ];
  const findings = plainRules.flatMap((check) => [...check(filing)]);
  if (findings.some(isError)) return rejected(findings);

  const priced = { ...filing, priced: priceLines(filing) };
  for (const check of [amountRules, methodRules, chargeRules, debitRules]) {
    findings.push(...check(priced));
    if (findings.some(isError)) return rejected(findings);
  }
  return { items: itemsOf(priced), findings: kept(findings), parts: partsOf(priced) };
}

async function standingsOf(
  rows: readonly ReturnRow[],
  register?: Register,
): Promise<Map<ReturnRow, Standing | null>> {
  const asked = rows.flatMap((row) => {
    const { accountNumber: taxpayerId, periodEnd } = row.values;
    return periodEnd && row.faults.length === 0
      ? [{ row, enquiry: { taxpayerId, taxType, periodEnd } }]
      : [];
  });
  const answers = await register?.standings(asked.map(({ enquiry }) => enquiry));
  return new Map(answers && asked.map(({ row }, index) => [row, answers[index] ?? null]));
}

function missingTables({ hasLocalities, hasRates }: LocalTables): Finding[] {
  const sentences = [
    !hasLocalities &&
      'The agency has set no localities, so their codes are not checked, and these returns are in no export.',
    !hasRates &&
      'The agency has set no rates, so the tax posts as declared, with no discount checked and no penalty or interest added.',
  ];
  const message = sentences.filter(Boolean).join(' ');
  return message ? [broken('no-tables', problemOnLine(null, message))] : [];
}

export async function* readReturns(
  source: Source,
  { settings, register, today }: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const opened = await localFile.open(source);
  yield { items: [], findings: opened.findings };
  if (!opened.rows) return { rejected: true, totals: {}, identity: null };
  const tables = new LocalTables(settings);
  if (register) yield { items: [], findings: missingTables(tables) };

  let [returns, localityLines, netTax] = [0, 0, 0n];
  for await (const rows of opened.rows()) {
    const standings = await standingsOf(rows, register);
    for (const row of rows) {
      const {
        items,
        findings,
        parts = [],
      } = judge(row, { tables, today, standing: standings.get(row) });
      yield { items, findings };
      for (let start = 0; start < parts.length; start += partsPerStep)
        yield { items: [], findings: [], parts: parts.slice(start, start + partsPerStep) };
      returns += 1;
      localityLines += row.repeats.length;
      netTax += row.values.netTax ?? 0n;
    }
  }
  const totals = { returns, localityLines, netTax: formatMoney(netTax) };
  return { rejected: false, totals, identity: opened.identity() };
}

import { Findings, maskLongNumbers, printable } from '@fisc/formats';
import type { IsoDate, Line, Rule } from '@fisc/formats';
import { adjustmentItem } from '../adjustments/adjustment.js';
import type { Adjustment, Item } from '../items.js';
import { readRecords } from '../mainframe/read-records.js';
import { Envelope, type Contents } from '../ny-estate/bank-file/envelope.js';
import { estateTax, namedBy, transferTax } from '../ny-estate/bank-file/shared.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import { adjustment, adjustmentsFile } from './file.js';
import { rules } from './rules.js';
import { kindsByMeaning, settings, type AdjustmentSettings } from './settings.js';

const { fields } = adjustment;

interface Keyed {
  readonly line: Line;
  readonly amount: bigint;
  readonly hasCodes: boolean;
  /** What the agency says that its code means. */
  readonly listed: Adjustment['kind'] | undefined;
}

const edits: readonly Rule<Keyed>[] = [
  { ...rules.ftn, check: ({ line }) => fields.ftn.check(line) },
  {
    ...rules.code,
    check({ line, hasCodes, listed }) {
      const message = `Transaction code ${fields.code.read(line)} is unknown. Correct it, or add it to the program's settings.`;
      const unlisted = hasCodes && !listed ? fields.code.problem(line, message) : undefined;
      return fields.code.check(line) ?? unlisted;
    },
  },
  {
    ...rules.sign,
    check: ({ line, amount, listed }) =>
      listed === 'credit-memo' && amount < 0n
        ? fields.amount.problem(line, 'The code adds money and the sign takes it. Correct one.')
        : undefined,
  },
  {
    ...rules['unset-code'],
    check({ line, amount, hasCodes }) {
      const message =
        "No transaction codes are set, so this positive amount is taken as a credit memo. List the bank's codes in the program's settings.";
      return hasCodes || amount < 0n ? undefined : fields.code.problem(line, message);
    },
  },
  { ...rules['taxpayer-id'], check: ({ line }) => fields.taxpayerId.check(line) },
];

function kindOf({ amount, listed }: Keyed): Adjustment['kind'] {
  if (listed && listed !== 'credit-memo') return listed;
  return amount < 0n ? 'debit-memo' : 'credit-memo';
}

function contentsOf(
  { transactionCodes }: AdjustmentSettings,
  today: IsoDate,
  findings: Findings,
): Contents {
  const kinds = new Map(transactionCodes.map((row) => [row.code, kindsByMeaning[row.meaning]]));
  const itemOf = (line: Line, amount: bigint, createdOn: IsoDate): Item => {
    const { number } = line;
    if (amount === 0n) {
      const message = 'The amount is zero, so nothing is adjusted. Check it with the bank.';
      findings.add(rules.zero, fields.amount.problem(line, message));
      return { kind: 'document', line: number, lastLine: number, outcome: 'accepted', amount };
    }
    const [code, ftn] = [fields.code.read(line), fields.ftn.read(line)];
    const keyed = { line, amount, hasCodes: kinds.size > 0, listed: kinds.get(code ?? '') };
    const held = findings.check(edits, keyed);
    return adjustmentItem({
      ...namedBy(fields.taxpayerId.read(line)),
      line: number,
      kind: kindOf(keyed),
      dln: ftn ?? maskLongNumbers(printable(fields.ftn.raw(line))).trim(),
      reference: null,
      amount: amount < 0n ? -amount : amount,
      postedOn: createdOn < today ? createdOn : today,
      taxType: (ftn?.startsWith('G') ? transferTax : estateTax).slug,
      taxTypeCode: code,
      fault: held && { reason: 'conflicting-details', detail: held.problem.message },
    });
  };
  return { fileName: 'BT02BANK', amount: fields.amount, itemsOf: (...given) => [itemOf(...given)] };
}

export function readAdjustments(
  source: Source,
  { today, settings: given }: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const [findings, set] = [new Findings(), settings.parse(given)];
  const agency = { today, bankName: set.bankName };
  const reader = new Envelope(contentsOf(set, today, findings), findings, agency);
  return readRecords(adjustmentsFile, source, reader);
}

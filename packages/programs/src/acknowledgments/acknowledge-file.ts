import type { Program, ReadContext, Source } from '../program.js';
import { readReport } from '../report/check-file.js';
import type { Report } from '../report/report.js';
import { acknowledgePlainly } from './plain.js';
import { receiptOf, type Acknowledgment, type Receipt } from './reception.js';

export interface Answer {
  readonly report: Report;
  readonly acknowledgments: readonly Acknowledgment[];
}

/** The acknowledgments that a file would get, as far as they can be told with no database. */
export async function acknowledgeFile(
  source: Source,
  program: Program,
  context: ReadContext & { readonly time?: string },
): Promise<Answer> {
  const receipts: Receipt[] = [];
  const acknowledging = { ...context, isAcknowledged: true };
  const { report, summary } = await readReport(source, program, acknowledging, (items) => {
    receipts.push(...items.flatMap((item) => receiptOf(item) ?? []));
  });
  const lastNumbers = new Map<string, number>();
  const acknowledgments = await (summary.acknowledge ?? acknowledgePlainly)({
    ...report,
    receivedDate: context.today,
    receivedTime: context.time ?? '00:00',
    isTest: context.isTest === true || summary.isTest === true,
    receipts: summary.rejected
      ? receipts.map((receipt) => ({ ...receipt, outcome: 'rejected' }))
      : receipts,
    nextNumber(series) {
      const number = (lastNumbers.get(series) ?? 0) + 1;
      lastNumbers.set(series, number);
      return Promise.resolve(number);
    },
  });
  return { report, acknowledgments };
}

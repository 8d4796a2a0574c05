import { firstLines, recordFile, type RecordLine } from '@fisc/formats';
import { inBatches } from '../batches.js';
import type { Program } from '../program.js';
import type { DescribedRule } from '../reference/rule-book.js';
import { debitDetail, paymentDetail, paymentTrailer } from './payment-layouts.js';
import { readExport, type ExportFormat } from './reader.js';
import { exportReference } from './reference.js';
import { returnDetail, returnTrailer } from './return-layouts.js';
import * as rules from './rules.js';
import { sampleExport } from './sample.js';
import type { OneSpotKind } from './writer.js';

interface ExportDefinition extends Omit<ExportFormat, 'file'> {
  readonly kind: OneSpotKind;
  readonly name: string;
  readonly description: string;
  readonly ownRules: readonly DescribedRule[];
  /** Whether the first record is of this export, given that it is of one of its layouts. */
  readonly isOwn: (first: RecordLine) => boolean;
}

function exportProgram({
  kind,
  name,
  description,
  ownRules,
  isOwn,
  ...parts
}: ExportDefinition): Program {
  const layouts = [parts.detail, parts.trailer];
  const file = recordFile({
    layouts,
    picker: () => (text) => layouts.find(({ list }) => list[0]?.read({ number: 0, text })),
  });
  const format = { ...parts, file };
  return {
    id: `al-onespot-${kind}`,
    name,
    description,
    taxTypes: [],
    postsNothing: true,
    catalogue: [...Object.values(rules.fileRules), ...ownRules],
    reference: () => exportReference(kind, format),
    async recognises(source) {
      const [first] = await firstLines(file.lines(source), 1);
      // A field or two may be faulty. A line that only starts alike fails in most of them.
      const faultsAllowed = first?.layout === parts.detail ? 3 : 1;
      return !!first?.layout && first.layout.check(first).length <= faultsAllowed && isOwn(first);
    },
    read: (source) => inBatches(readExport(format, source)),
    inspect: file.inspect,
    toJson: file.toJson,
    fromJson: file.fromJson,
    sample: (options) => sampleExport(kind, options),
    sampleLimit: 1_000_000,
  };
}

const ofPayments = {
  trailer: paymentTrailer,
  trailerLocalities: [paymentTrailer.fields.locality, paymentTrailer.fields.localityAgain],
  ownRules: [rules.detailRules.sign],
};

function isNegative(line: RecordLine): boolean {
  return (paymentDetail.fields.amount.read(line) ?? 0n) < 0n;
}

export const oneSpotPayments: Program = exportProgram({
  kind: 'payments',
  name: 'Alabama ONE SPOT payments',
  description: "A day's payments for one self-administered Alabama locality.",
  ...ofPayments,
  detail: paymentDetail,
  rules: [rules.paymentIsNotNegative],
  isOwn: (first) => !isNegative(first),
});

export const oneSpotDebits: Program = exportProgram({
  kind: 'debits',
  name: 'Alabama ONE SPOT debits',
  description: "A day's returned payments for one self-administered Alabama locality.",
  ...ofPayments,
  detail: debitDetail,
  rules: [rules.debitIsNegative],
  isOwn: isNegative,
});

export const oneSpotReturns: Program = exportProgram({
  kind: 'returns',
  name: 'Alabama ONE SPOT returns',
  description: "A day's returns for one self-administered Alabama locality.",
  detail: returnDetail,
  trailer: returnTrailer,
  trailerLocalities: [],
  rules: rules.returnAddsUp,
  ownRules: [rules.detailRules['net-taxable'], rules.detailRules['total-due']],
  isOwn: () => true,
});

import type { RecordLine } from '../fixed/record-lines.js';
import {
  inspectLines,
  unlabelled,
  type Label,
  type LabelledLine,
  type LineRange,
  type SourceLine,
} from '../inspect/source-line.js';
import type { Source } from '../text/source.js';
import { txpLabels, type TxpElement } from '../txp/segment.js';
import { readNachaLines, recordLength } from './layouts.js';
import { entryDetail } from './records/entry-detail.js';
import { paymentAddenda } from './records/payment-addenda.js';

export interface NachaInspection {
  /** Identification numbers of this form are account numbers, not TINs, and are shown. */
  readonly isPublicId?: (id: string) => boolean;
  /** The elements of a TXP segment, if they are not the national ones. */
  readonly elements?: readonly TxpElement[];
}

/** A line with several faulty fields, or one too long, has probably slipped out of its columns. */
function hasSlipped(line: RecordLine): boolean {
  const faults = line.layout?.check(line).length ?? 0;
  return faults > 1 || line.text.trimEnd().length > recordLength;
}

function labelsOf(
  line: RecordLine,
  label: Label,
  { isPublicId, elements }: NachaInspection,
): Label[] {
  if (label === paymentAddenda.fields.information) return txpLabels(line, elements) ?? [label];
  const { individualId } = entryDetail.fields;
  const isPublic = label === individualId && isPublicId?.(individualId.raw(line));
  return [isPublic ? { ...label, privacy: 'public' } : label];
}

function labelLine(line: RecordLine, inspection: NachaInspection): LabelledLine {
  if (!line.layout || hasSlipped(line)) return unlabelled(line);
  const labels = line.layout.list.flatMap((field) => labelsOf(line, field, inspection));
  return { ...line, record: line.layout.name, labels };
}

export function inspectNacha(
  source: Source,
  range: LineRange,
  inspection: NachaInspection = {},
): Promise<SourceLine[]> {
  return inspectLines(readNachaLines(source), range, (line) => labelLine(line, inspection));
}

export * from './findings/finding.js';
export * from './findings/rule.js';
export * from './findings/wording.js';

export { readLines, firstLines, type Line } from './text/lines.js';
export { printable } from './text/printable.js';
export { bytesSource, type Source } from './text/source.js';
export { decodeText } from './text/encoding.js';
export { fileFinding, notTextFinding } from './text/unreadable.js';
export * from './values/dates.js';
export * from './values/decimals.js';
export * from './values/numbers.js';
export * from './inspector/charset.js';
export * from './inspector/cuts.js';
export { maskLongNumbers } from './inspect/mask.js';
export { inspectPlain } from './inspect/source-line.js';
export type { FieldSpan, LineRange, SourceLine } from './inspect/source-line.js';

export * from './fixed/date-types.js';
export * from './fixed/field-types.js';
export * from './fixed/field.js';
export * from './fixed/record.js';
export * from './fixed/record-file.js';
export { readRecordLines, type LayoutPicker, type RecordLine } from './fixed/record-lines.js';

export * from './cobol/copybook.js';
export { formatScaled } from './cobol/number.js';
export * from './cobol/picture.js';
export { encodeEbcdic } from './text/ebcdic.js';

export type { NachaListener } from './nacha/assembler.js';
export * from './nacha/answers.js';
export { checkDigitOf, isRoutingNumber } from './nacha/codes.js';
export { lastLineOf, receiverNameOf, traceNumberOf } from './nacha/entry.js';
export type { Batch, Entry } from './nacha/entry.js';
export * from './nacha/inspect.js';
export * from './nacha/json.js';
export { readNachaLines } from './nacha/layouts.js';
export * from './nacha/reader.js';
export * from './nacha/reasons.js';
export { batchHeader } from './nacha/records/batch-header.js';
export { corporateEntry } from './nacha/records/corporate-entry.js';
export { entryDetail } from './nacha/records/entry-detail.js';
export { fileHeader } from './nacha/records/file-header.js';
export { paymentAddenda } from './nacha/records/payment-addenda.js';
export * from './nacha/writer.js';
export { txpSegments, txpSegmentsIn, writeTxp } from './txp/segment.js';
export type { TxpElement, TxpSegment } from './txp/segment.js';

export * from './delimited/cell-type.js';
export { date } from './delimited/date-cell.js';
export { inspectTable } from './delimited/inspect.js';
export { tableFromJson, tableToJson } from './delimited/json.js';
export { money } from './delimited/money-cell.js';
export { looksLikeTable, openTable, rowLimit, type OpenedTable } from './delimited/reader.js';
export type { Row } from './delimited/row.js';
export * from './delimited/table.js';
export { unreadableFinding } from './delimited/workbook.js';
export * from './positional/index.js';

export { inspectBai2 } from './bai2/inspect.js';
export * from './bai2/json.js';
export { looksLikeBai2 } from './bai2/lines.js';
export { readBai2 } from './bai2/reader.js';
export { inspectCamt } from './camt/inspect.js';
export { looksLikeCamt, readCamt } from './camt/reader.js';
export type * from './statement/statement.js';
export * from './xml/element.js';
export * from './xml/json.js';

export * as x12 from './x12/index.js';

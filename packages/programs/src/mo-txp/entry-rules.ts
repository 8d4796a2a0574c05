import { batchHeader, entryDetail, quote, rule, type Batch, type Entry } from '@fisc/formats';
import { suspends, type TxpEntry } from '../txp/convention.js';
import { fundOf, funds, withholdingReturnCode } from './codes.js';

const { transactionCode, individualId, name } = entryDetail.fields;

export const batchIsCcd = rule<Batch>('mo.entry-class', 'warning', ({ header, entryClass }) => {
  if (entryClass === 'CCD' || entryClass === 'COR') return undefined;
  return batchHeader.fields.entryClass.problem(
    header,
    `Missouri asks for class CCD, not ${quote(entryClass)}. Send tax payments as CCD.`,
  );
});

export const batchIsDescribed = rule<Batch>('mo.description', 'warning', (batch) => {
  const field = batchHeader.fields.description;
  const given = field.raw(batch.header).trim();
  if (given.toUpperCase() === 'MOTXP' || batch.isReversal) return undefined;
  return field.problem(batch.header, `The batch is described as ${quote(given)}. Write MOTXP.`);
});

export const batchHasEffectiveDate = rule<Batch>('mo.effective-date', 'warning', ({ header }) => {
  const field = batchHeader.fields.effectiveDate;
  if (!/^[ 0]*$/.test(field.raw(header))) return undefined;
  return field.problem(header, "With no effective date, the file's own date is used. Give one.");
});

export const batchNamesSender = rule<Batch>('mo.company', 'warning', ({ header }) => {
  const { companyName, companyId } = batchHeader.fields;
  const blank = [companyName, companyId].find((field) => field.isBlank(header));
  return blank?.problem(header, `${blank.name} is blank. Give the sender's name and FEIN.`);
});

export const originatorIsKnown = rule<Batch>('mo.originator-status', 'warning', ({ header }) => {
  const field = batchHeader.fields.originatorStatus;
  if (['1', '2'].includes(field.raw(header))) return undefined;
  return field.problem(header, 'Write 1 if the sender is a business, or 2 if it is a government.');
});

export const codeIsForChecking = rule<TxpEntry>('mo.transaction-code', 'warning', ({ entry }) => {
  if (entry.transactionCode < 30) return undefined;
  return transactionCode.problem(
    entry.line,
    "The agency's accounts are checking accounts. Use 22, or 23 for a prenote, or 24 for a zero return.",
  );
});

export const entryNamesTaxpayer = rule<TxpEntry>('mo.taxpayer-name', 'warning', ({ entry }) => {
  if (entry.batch.entryLayout !== entryDetail || !name.isBlank(entry.line)) return undefined;
  return name.problem(entry.line, "The name is blank. Give the taxpayer's own, not a preparer's.");
});

export const zeroEntryIsReturn = suspends('mo.zero-entry', 'conflicting-details', (read) => {
  const { entry, code, taxTypeCode } = read;
  if (entry.purpose !== 'zero-dollar' || entry.amount !== 0n) return undefined;
  if (!code || taxTypeCode === withholdingReturnCode) return undefined;
  return transactionCode.problem(
    entry.line,
    `A zero-dollar entry files a zero MO-941 (0115A), and cannot be used with ${taxTypeCode}. ` +
      'For a test, send a prenote (23).',
  );
});

/** The addenda decides where a payment posts. The entry should say the same. */
export const individualIdFits = rule<TxpEntry>('mo.individual-id', 'warning', (read) => {
  const { entry, code, taxpayerId } = read;
  if (!code || taxpayerId?.length !== 8) return undefined;
  const { idPrefix } = funds[fundOf(code.taxType)];
  const given = individualId.raw(entry.line);
  if (given.slice(0, 7) === idPrefix && given.slice(7) === taxpayerId) return undefined;
  return individualId.problem(
    entry.line,
    `Write ${idPrefix} and then the Missouri tax ID of the addenda, which is the one that is used.`,
  );
});

export const debitIsReversal = rule<Entry>('mo.debit', 'warning', ({ line, batch, purpose }) => {
  if (batch.isReversal || purpose === 'return') return undefined;
  return transactionCode.problem(
    line,
    'A debit may only take back a credit in full, in a batch described as REVERSAL. ' +
      'To pay, send a credit (22).',
  );
});

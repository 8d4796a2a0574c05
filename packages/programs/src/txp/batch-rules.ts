import { batchHeader, quote, rule, type Batch, type Rule } from '@fisc/formats';
import type { Scheme } from './scheme.js';

const { fields } = batchHeader;

/** Reversals and change notices have descriptions and classes of their own. */
const isOfPayments = ({ isReversal, entryClass, allows }: Batch): boolean =>
  !isReversal && entryClass !== 'COR' && allows !== 'debit';

const isDescribed = (prefix: string, due: string): Rule<Batch> =>
  rule(`${prefix}.description`, 'warning', (batch) => {
    const given = fields.description.raw(batch.header).trim();
    if (given.toUpperCase() === due || !isOfPayments(batch)) return undefined;
    const message = `The batch is described as ${quote(given)}. Write ${due}.`;
    return fields.description.problem(batch.header, message);
  });

const hasCreditsOnly = (prefix: string): Rule<Batch> =>
  rule(`${prefix}.service-class`, 'warning', (batch) => {
    if (batch.allows === 'credit' || !isOfPayments(batch)) return undefined;
    return fields.serviceClass.problem(
      batch.header,
      'Write 220: a batch of payments has only credits.',
    );
  });

export function batchRules({ prefix, convention }: Scheme): Rule<Batch>[] {
  const { batchDescription, creditsOnly } = convention;
  return [
    rule(`${prefix}.entry-class`, 'warning', ({ header, entryClass }) => {
      if (entryClass === 'CCD' || entryClass === 'COR') return undefined;
      const message = `The agency asks for class CCD, not ${quote(entryClass)}. Send tax payments as CCD.`;
      return fields.entryClass.problem(header, message);
    }),
    ...(batchDescription ? [isDescribed(prefix, batchDescription)] : []),
    ...(creditsOnly ? [hasCreditsOnly(prefix)] : []),
    rule(`${prefix}.effective-date`, 'warning', ({ header }) => {
      if (!/^[ 0]*$/.test(fields.effectiveDate.raw(header))) return undefined;
      const message = "With no effective date, the file's own date is used. Give one.";
      return fields.effectiveDate.problem(header, message);
    }),
    rule(`${prefix}.company`, 'warning', ({ header }) => {
      const blank = [fields.companyName, fields.companyId].find((field) => field.isBlank(header));
      return blank?.problem(header, `${blank.name} is blank. Give the sender's name and FEIN.`);
    }),
    rule(`${prefix}.originator-status`, 'warning', ({ header }) => {
      if (['1', '2'].includes(fields.originatorStatus.raw(header))) return undefined;
      const message = 'Write 1 if the sender is a business, or 2 if it is a government.';
      return fields.originatorStatus.problem(header, message);
    }),
  ];
}

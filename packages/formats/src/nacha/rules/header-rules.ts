import { rule } from '../../findings/rule.js';
import { quote, suggest } from '../../findings/wording.js';
import type { Line } from '../../text/lines.js';
import { checkDigitOf, entryClasses, serviceClasses } from '../codes.js';
import type { Batch } from '../entry.js';
import { batchHeader } from '../records/batch-header.js';
import { fileHeader } from '../records/file-header.js';

const destinationIsRouting = rule<Line>('nacha.destination', 'warning', (header) => {
  const field = fileHeader.fields.destination;
  const [, bank, digit] = /^[ 0]?(\d{8})(\d) ?$/.exec(field.raw(header)) ?? [];
  if (checkDigitOf(Number(bank)) === Number(digit)) return undefined;
  return field.problem(
    header,
    'The destination is not a routing number. Write a blank and the nine digits of the bank.',
  );
});

const modifierIsLetterOrDigit = rule<Line>('nacha.modifier', 'warning', (header) => {
  const field = fileHeader.fields.modifier;
  if (/[A-Z\d]/.test(field.raw(header))) return undefined;
  return field.problem(header, 'Write the file ID modifier as one capital letter or digit.');
});

const serviceClassIsKnown = rule<Batch>('nacha.service-class', 'error', ({ header }) => {
  const field = batchHeader.fields.serviceClass;
  const code = field.read(header);
  if (code === null || serviceClasses.has(code)) return undefined;
  return field.problem(
    header,
    `Service class ${code} is unknown. Use 220 for credits, 225 for debits or 200 for both.`,
  );
});

const entryClassIsKnown = rule<Batch>('nacha.entry-class', 'error', ({ header, entryClass }) => {
  if (entryClasses.includes(entryClass)) return undefined;
  return batchHeader.fields.entryClass.problem(
    header,
    `${quote(entryClass)} is not a standard entry class. ${suggest(entryClass, entryClasses)}`,
  );
});

const settlementDayExists = rule<Batch>('nacha.settlement-day', 'warning', ({ header }) => {
  const field = batchHeader.fields.settlementDay;
  const day = field.read(header);
  if (day === null || day <= 366) return undefined;
  return field.problem(header, `A year has no day ${day}, so the effective date is used.`);
});

export const fileHeaderRules = [destinationIsRouting, modifierIsLetterOrDigit];
export const batchRules = [serviceClassIsKnown, entryClassIsKnown, settlementDayExists];

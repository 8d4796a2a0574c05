import type { Field, RecordLine } from '@fisc/formats';
import type { ReturnFact } from '../items.js';
import { textOf } from './fields.js';
import { isTicked } from './records/field-types.js';
import { amendment, returnFields } from './records/returns.js';

const reasons = amendment.fields;

/** The boxes that are marked among an amended return's reasons. */
export function reasonsOf(line: RecordLine): Field<string>[] {
  return [
    reasons.overpaymentNotice,
    reasons.computationError,
    reasons.scheduleError,
    reasons.missedDeduction,
    reasons.wrongLicense,
    reasons.wrongPeriod,
    reasons.otherReason,
  ].filter((box) => isTicked(box, line));
}

/** What a return says besides its figures. The signature code is never among them. */
export function factsOf(line: RecordLine): ReturnFact[] {
  const { name, street, city, state, zip, license, revision, final, addressChange } = returnFields;
  const stated = (field: Field<unknown>): ReturnFact => ({
    label: field.name,
    value: textOf(field, line),
  });
  const address = [street, city, state, zip].map((field) => textOf(field, line)).filter(Boolean);
  const facts = [
    stated(name),
    { label: 'Address', value: address.join(', ').replace(/(?<=, \d{5})\d{4}$/, '-$&') },
    ...[license, revision].map(stated),
    ...[final, addressChange]
      .filter((box) => isTicked(box, line))
      .map((box) => ({ label: box.name, value: 'Yes' })),
  ];
  if (line.layout === amendment) {
    const { deductionReason, correctLicense, otherPeriod, otherDescription } = reasons;
    const why = reasonsOf(line).map((box) => box.name);
    facts.push(
      { label: 'Amended for', value: why.join('; ') },
      ...[deductionReason, correctLicense, otherPeriod, otherDescription].map(stated),
    );
  }
  return facts.filter(({ value }) => value !== '');
}

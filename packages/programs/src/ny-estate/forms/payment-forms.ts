import { copybook, filler, pic } from '@fisc/formats';
import { coded } from '../../mainframe/field-types.js';
import { ftn } from '../bank-file/layouts.js';
import { rules } from '../rules.js';
import { formRule, type Form } from './form.js';
import { documentType, estate, flag, generic, imaging } from './shared-pictures.js';
import { money, postmark, recordLength } from './shared-pictures.js';

export const documentTypes = ['030', '085', '090', '130', '133', '300', '500', '501', '706'];

// prettier-ignore
const estimate = {
  postmark,
  grossEstate: money('Estimated gross estate'),
  deductions:  money('Estimated deductions'),
  remitted:    money('Amount remitted'),
};

/** A tentative payment. */
export function et130(): Form {
  // prettier-ignore
  const layout = copybook('ET-130', recordLength, {
    type: documentType('130'), ...generic, ...estate,
    ...estimate,
    filler: filler(393),
    ...imaging,
  });
  return { layout, paymentType: 'estimated', rules: [] };
}

/** An application for more time, which the agency may grant or deny. */
export function et133(): Form {
  // prettier-ignore
  const layout = copybook('ET-133', recordLength, {
    type: documentType('133'), ...generic, ...estate,
    toFile: flag('Extension to file'),
    toPay:  flag('Extension to pay'),
    ...estimate,
    filler: filler(391),
    ...imaging,
  });
  const { toFile, toPay } = layout.fields;
  const asksForTime = formRule(rules.extension, (line) => {
    const asked = [toFile, toPay].filter((field) => (field.read(line) ?? 'N') !== 'N');
    const what = asked.map((field) => (field === toFile ? 'file' : 'pay')).join(' and to ');
    const message = `The estate asks for more time to ${what}. If it is granted, record the extension on the period.`;
    return asked[0]?.problem(line, message);
  });
  return { layout, paymentType: 'estimated', rules: [asksForTime] };
}

/** A payment of a deferred tax bill, or one in place of a check that could not be taken. */
export function et300(): Form {
  // prettier-ignore
  const layout = copybook('ET-300', recordLength, {
    type: documentType('300'), ...generic, ...estate,
    installment:    flag('Installment'),
    associatedForm: pic('X(3)',  'Associated form', coded(...documentTypes)),
    associatedFtn:  pic('X(11)', 'Associated tracking number', ftn),
    postmark,
    tax:            money('Tax'),
    penalty:        money('Penalty'),
    interest:       money('Interest'),
    fee:            money('Fee'),
    filler:         filler(367),
    ...imaging,
  });
  return { layout, paymentType: 'return', rules: [] };
}

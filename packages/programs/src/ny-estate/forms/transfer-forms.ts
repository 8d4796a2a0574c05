import { copybook, divideRounding, filler, pic } from '@fisc/formats';
import type { FieldsOf, Line } from '@fisc/formats';
import { taxpayerId } from '../bank-file/layouts.js';
import { rules } from '../rules.js';
import { balanceProblem, cents, formRule, impliedTax, type Form } from './form.js';
import { calendarYear, documentType, generic, imaging, money } from './shared-pictures.js';
import { postmark, recordLength, words } from './shared-pictures.js';

// prettier-ignore
const computation = {
  postmark,
  credit:      money('Maximum state credit'),
  inState:     money('New York property'),
  allProperty: money('All property'),
  paid:        money('Estimated payments'),
  balanceDue:  money('Balance due'),
  overpayment: money('Overpayment'),
};

type Computation = FieldsOf<typeof computation>;

/** Line 5: line 1, times New York's share to four decimals where some property is elsewhere. */
function computedTax(f: Computation, line: Line): bigint {
  const [credit, all] = [cents(f.credit, line), cents(f.allProperty, line)];
  if (all <= 0n) return credit;
  const share = divideRounding(cents(f.inState, line) * 10_000n, all);
  return divideRounding(credit * share, 10_000n);
}

function transferForm(
  layout: Form['layout'] & { readonly fields: Computation },
  filed: Pick<NonNullable<Form['declares']>, 'filing' | 'series'>,
): Form {
  const f = layout.fields;
  return {
    layout,
    isTransferTax: true,
    paymentType: 'return',
    rules: [formRule(rules.arithmetic, (line) => balanceProblem(f, line, computedTax(f, line)))],
    declares: {
      ...filed,
      taxField: f.overpayment,
      taxDue: (line) => impliedTax(f, line),
      // prettier-ignore
      lines: [
        ['1', f.credit], ['2', f.inState], ['3', f.allProperty],
        ['6', f.paid], ['7', f.balanceDue], ['8', f.overpayment],
      ],
    },
  };
}

/** Distributions. A distributee files one for each trust. */
export function et500(): Form {
  // prettier-ignore
  const layout = copybook('ET-500', recordLength, {
    type: documentType('500'), ...generic,
    lastName:       words(30,   'Distributee last name'),
    firstName:      words(15,   'Distributee first name'),
    initial:        words(1,    'Distributee middle initial'),
    filerFirstName: words(15,   'Filer first name'),
    filerLastName:  words(30,   'Filer last name'),
    filerTitle:     words(30,   'Filer title'),
    street:         words(30,   'Address'),
    street2:        words(30,   'Address, line 2'),
    city:           words(18,   'City'),
    state:          pic('X(2)', 'State'),
    zip:            pic('X(9)', 'ZIP code'),
    periodEnd:      pic('X(4)', 'Calendar year', calendarYear),
    taxpayerId:     pic('X(9)', 'Taxpayer ID', taxpayerId, 'sensitive'),
    trustTin:       pic('X(9)', 'Trust EIN', 'sensitive'),
    ...computation,
    filler:         filler(667),
    ...imaging,
  });
  const series = (line: Line): string | undefined => {
    const lastFour = /^\w{5}(\d{4})$/.exec(layout.fields.trustTin.raw(line))?.[1];
    return lastFour && `Trust with an EIN ending in ${lastFour}`;
  };
  // Two trusts may end alike, so a second return never replaces the first.
  return transferForm(layout, { filing: 'original', series });
}

/** Terminations, which the trustee files. */
export function et501(): Form {
  // prettier-ignore
  const layout = copybook('ET-501', recordLength, {
    type: documentType('501'), ...generic,
    firstName:        words(15,   'Trust name, first part'),
    lastName:         words(30,   'Trust name'),
    trusteeFirstName: words(15,   'Trustee first name'),
    trusteeLastName:  words(30,   'Trustee last name'),
    trusteeStreet:    words(30,   'Trustee address'),
    trusteeStreet2:   words(30,   'Trustee address, line 2'),
    trusteeCity:      words(18,   'Trustee city'),
    trusteeState:     pic('X(2)', 'Trustee state'),
    trusteeZip:       pic('X(9)', 'Trustee ZIP code'),
    filerFirstName:   words(15,   'Filer first name'),
    filerLastName:    words(30,   'Filer last name'),
    filerCapacity:    words(30,   'Filer capacity'),
    filerStreet:      words(30,   'Filer address'),
    filerStreet2:     words(30,   'Filer address, line 2'),
    filerCity:        words(18,   'Filer city'),
    filerState:       pic('X(2)', 'Filer state'),
    filerZip:         pic('X(9)', 'Filer ZIP code'),
    periodEnd:        pic('X(4)', 'Calendar year', calendarYear),
    taxpayerId:       pic('X(9)', 'Taxpayer ID', taxpayerId, 'sensitive'),
    ...computation,
    filler:           filler(543),
    ...imaging,
  });
  return transferForm(layout, { filing: 'latest' });
}

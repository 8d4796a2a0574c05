import { copybook, filler, pic } from '@fisc/formats';
import { rules } from '../rules.js';
import { balanceProblem, cents, formRule, type Form } from './form.js';
import { countyCount, courtCounty, documentType, estate, flag } from './shared-pictures.js';
import { generic, imaging, money, optionalTin, postmark, recordLength } from './shared-pictures.js';

export function et706(): Form {
  // prettier-ignore
  const layout = copybook('ET-706', recordLength, {
    type: documentType('706'), ...generic, ...estate,
    litigation:     flag('Litigation pending'),
    installments:   flag('Elects installments'),
    countyCount,
    federalReturn:  flag('Federal return required'),
    federalTax:     money('Gross federal estate tax'),
    federalTaxable: money('Federal taxable estate'),
    postmark:       { ...postmark, mark: 'optional' },
    credit:         money('Credit for state death taxes'),
    otherStates:    money('Death taxes of other states'),
    outsideState:   money('Property outside New York'),
    grossEstate:    money('Federal gross estate'),
    tax:            money('New York estate tax'),
    paid:           money('Prior tax payments'),
    balanceDue:     money('Balance due'),
    overpayment:    money('Overpayment'),
    courtCounty,
    estateTin:      pic('X(9)', 'EIN', optionalTin, 'sensitive'),
    filler:         filler(298),
    ...imaging,
  });
  const f = layout.fields;
  return {
    layout,
    firstDeath: '2000-02-01',
    paymentType: 'return',
    rules: [formRule(rules.arithmetic, (line) => balanceProblem(f, line, cents(f.tax, line)))],
    declares: {
      filing: 'latest',
      taxField: f.tax,
      taxDue: (line) => cents(f.tax, line),
      // prettier-ignore
      lines: [
        ['b', f.federalTaxable], ['c', f.federalTax],
        ['1', f.credit], ['2', f.otherStates], ['3', f.outsideState], ['4', f.grossEstate],
        ['8', f.tax], ['9', f.paid], ['10', f.balanceDue], ['11', f.overpayment],
      ],
    },
  };
}

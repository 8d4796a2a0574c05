import { copybook, filler } from '@fisc/formats';
import { rules } from '../rules.js';
import { cents, formRule, impliedTax, type Form } from './form.js';
import { countyCount, courtCounty, documentType, estate, flag } from './shared-pictures.js';
import { generic, imaging, money, occupation, postmark, recordLength } from './shared-pictures.js';

export function et90(): Form {
  // prettier-ignore
  const layout = copybook('ET-90', recordLength, {
    type: documentType('090'), ...generic, ...estate,
    waivers:         flag('Waivers requested'),
    countyCount,
    fee:             money('Fee remitted'),
    courtCounty,
    copyFiled:       flag('Copy filed with the court'),
    federalReturn:   flag('Federal return required'),
    noFederalReturn: flag('Federal return required, second box'),
    grossEstate:     money('Federal gross estate'),
    federalTaxable:  money('Federal taxable estate'),
    postmark,
    adjustedGross:   money('New York adjusted gross estate'),
    deductions:      money('New York allowable deductions'),
    gifts:           money('New York adjusted taxable gifts'),
    apportioned:     money('Tax not attributable to gifts, apportioned'),
    giftTax:         money('Gift tax payable'),
    farmCredit:      money('Agricultural exemption credit'),
    businessCredit:  money('Closely held business credit'),
    transferCredit:  money('Credit for tax on prior transfers'),
    giftCredit:      money('Credit for tax on gifts before 1983'),
    paid:            money('Prior tax payments'),
    balanceDue:      money('Balance due'),
    overpayment:     money('Overpayment'),
    alternate:       flag('Alternate valuation'),
    noAlternate:     flag('Alternate valuation, second box'),
    scheduleA:       money('Schedule A'),
    scheduleB:       money('Schedule B'),
    scheduleC:       money('Schedule C'),
    scheduleD:       money('Schedule D'),
    scheduleE:       money('Schedule E'),
    scheduleF:       money('Schedule F'),
    scheduleG:       money('Schedule G'),
    scheduleH:       money('Schedule H'),
    scheduleI:       money('Schedule I'),
    schedule1:       money('Net additions or subtractions'),
    schedule2:       money('Resident decedent computation'),
    schedule3:       money('Nonresident decedent computation'),
    scheduleJ:       money('Schedule J'),
    scheduleK:       money('Schedule K'),
    scheduleL:       money('Schedule L'),
    exclusion:       money('From Form ET-417 or federal Schedule T'),
    scheduleM:       money('Schedule M'),
    schedule4:       money('Adjustment to the marital deduction'),
    scheduleN:       money('Schedule N'),
    schedule5:       money('Adjustment to the charitable deduction'),
    residence:       money('Deduction for principal residence'),
    occupation,
    marital:         flag('Elects a marital deduction'),
    specialUse:      flag('Elects special use valuation'),
    installments:    flag('Elects installments'),
    otherInterest:   flag('Held a business interest'),
    section2044:     flag('Has section 2044 property'),
    insurance:       flag('Has insurance or annuities not included'),
    litigation:      flag('Litigation pending'),
    trusts:          flag('Has trusts'),
    excludedAssets:  flag('Has excluded assets'),
    collections:     flag('Has collections'),
    filler:          filler(5),
    ...imaging,
  });
  const f = layout.fields;
  return {
    layout,
    paymentType: 'return',
    rules: [
      formRule(rules['old-form'], (line) => {
        if ((f.periodEnd.read(line) ?? '') < '2000-02-01') return undefined;
        const message =
          'ET-90 is for deaths before 02/01/2000. Check the date, or ask for an ET-706.';
        return f.periodEnd.problem(line, message);
      }),
      formRule(rules['business-credit'], (line) => {
        const isOlder = (f.printDate.read(line) ?? '9') < '1994-07-01';
        if (!isOlder || cents(f.businessCredit, line) === 0n) return undefined;
        const message = 'A form printed before 07/94 has no such credit. Check the print date.';
        return f.businessCredit.problem(line, message);
      }),
    ],
    declares: {
      filing: 'latest',
      taxField: f.overpayment,
      taxDue: (line) => impliedTax(f, line),
      // prettier-ignore
      lines: [
        ['Federal 1', f.grossEstate], ['Federal 2', f.federalTaxable],
        ['1', f.adjustedGross], ['2', f.deductions], ['4', f.gifts], ['11', f.apportioned],
        ['13', f.giftTax], ['15a', f.farmCredit], ['15b', f.businessCredit],
        ['16', f.transferCredit], ['17', f.giftCredit],
        ['20', f.paid], ['21', f.balanceDue], ['22', f.overpayment],
        ['A', f.scheduleA], ['B', f.scheduleB], ['C', f.scheduleC], ['D', f.scheduleD],
        ['E', f.scheduleE], ['F', f.scheduleF], ['G', f.scheduleG], ['H', f.scheduleH],
        ['I', f.scheduleI], ['33', f.schedule1], ['35', f.schedule2], ['36', f.schedule3],
        ['J', f.scheduleJ], ['K', f.scheduleK], ['L', f.scheduleL], ['T', f.exclusion],
        ['M', f.scheduleM], ['72', f.schedule4], ['N', f.scheduleN], ['73', f.schedule5],
        ['50', f.residence],
      ],
    },
  };
}

import { copybook, filler } from '@fisc/formats';
import { rules } from '../rules.js';
import { cents, formRule, type Form } from './form.js';
import { countyCount, documentType, estate, flag, generic } from './shared-pictures.js';
import { imaging, money, occupation, postmark, recordLength } from './shared-pictures.js';

/** An application for releases of lien. */
export function et30(): Form {
  // prettier-ignore
  const layout = copybook('ET-30', recordLength, {
    type: documentType('030'), ...generic, ...estate,
    filler1:       filler(148),
    postmark,
    realProperty:  money('Real property'),
    otherProperty: money('All other property'),
    partner:       flag('Member of a partnership'),
    spouse:        flag('Surviving spouse'),
    waivers:       flag('Waivers requested'),
    releases:      flag('Releases of lien requested'),
    countyCount,
    fee:           money('Fee remitted'),
    filler2:       filler(239),
    ...imaging,
  });
  return { layout, firstDeath: '2000-02-01', paymentType: 'estimated', rules: [] };
}

/** A certification, by which waivers and releases are asked for with no return. */
export function et85(): Form {
  // prettier-ignore
  const layout = copybook('ET-85', recordLength, {
    type: documentType('085'), ...generic, ...estate,
    occupation,
    madeGifts:     flag('Gifts over $10,000'),
    gifts:         money('Amount of gifts'),
    realProperty:  money('Real property'),
    deposits:      money('Bank deposits'),
    stocks:        money('Stocks and bonds'),
    insurance:     money('Life insurance'),
    annuities:     money('Annuities'),
    retirement:    money('Retirement benefits'),
    otherAssets:   money('Miscellaneous assets'),
    postmark,
    issuedBefore:  flag('Waivers or releases issued before'),
    partner:       flag('Member of a partnership'),
    spouse:        flag('Surviving spouse'),
    waivers:       flag('Waivers requested'),
    releases:      flag('Releases of lien requested'),
    countyCount,
    fee:           money('Fee remitted'),
    filler:        filler(316),
    ...imaging,
  });
  const { madeGifts, gifts } = layout.fields;
  const giftsAreOver = formRule(rules.gifts, (line) => {
    if ((madeGifts.read(line) ?? 'N') === 'N' || cents(gifts, line) > 1_000_000n) return undefined;
    const message =
      'Gifts over $10,000 are marked, and the amount is no more. Correct one of them.';
    return gifts.problem(line, message);
  });
  return { layout, paymentType: 'estimated', rules: [giftsAreOver] };
}

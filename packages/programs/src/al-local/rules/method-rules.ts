import { formatMoney, listOf, type Finding } from '@fisc/formats';
import { largePortion, methodsFor, type Mix } from '../payment-methods.js';
import { amountToPay, statePortionOf, type PricedFiling } from '../pricing.js';
import { broken } from './book.js';

const holdings = {
  state: 'only state-administered taxes',
  self: 'only self-administered taxes',
  both: 'both state-administered and self-administered taxes',
};

function holdingOf({ lines }: PricedFiling): keyof typeof holdings {
  const count = lines.filter(({ isSelfAdministered }) => isSelfAdministered).length;
  return count === 0 ? 'state' : count === lines.length ? 'self' : 'both';
}

function mixesOf(holding: keyof typeof holdings, sizes: readonly ('small' | 'large')[]): Mix[] {
  return holding === 'self' ? ['self'] : sizes.map((size) => `${holding} ${size}` as const);
}

export function* methodRules(filing: PricedFiling): Generator<Finding> {
  const { row, method, netTax, tables } = filing;
  const holding = holdingOf(filing);
  const portion = statePortionOf(filing);
  // With no rates, the state's portion is known only to be no more than the whole.
  const size = (portion ?? netTax) < largePortion ? 'small' : 'large';
  const suited = methodsFor(mixesOf(holding, portion === null ? ['small', size] : [size]));
  const due = amountToPay(filing);
  const fix = `Use ${listOf(suited.filter((code) => code !== 'Z' || due === 0n))}.`;

  if (method === 'Z' && due > 0n) {
    const what = filing.isLate ? 'with any penalty and interest, this late return' : 'this return';
    yield broken(
      'not-zero',
      row.problem(
        'method',
        `Z means that nothing is due, and ${what} owes ${formatMoney(due)}. ${fix}`,
      ),
    );
  } else if (!methodsFor(mixesOf(holding, ['small', 'large'])).includes(method)) {
    const how = tables.hasLocalities ? '' : ', as its jurisdiction account numbers show';
    yield broken(
      'method',
      row.problem(
        'method',
        `The return holds ${holdings[holding]}${how}, which ${method} does not suit. ${fix}`,
      ),
    );
  } else if (!suited.includes(method)) {
    const amount = portion === null ? `at most ${formatMoney(netTax)}` : formatMoney(portion);
    const message = `${method} is for a state-administered net tax of ${size === 'small' ? '$750 or more' : 'less than $750'}, and this one is ${amount}. ${fix}`;
    yield broken('method-750', row.problem('method', message));
  }
}

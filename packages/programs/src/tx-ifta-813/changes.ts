import type { IsoDate, x12 } from '@fisc/formats';
import type { AccountChange, ReturnFact } from '../items.js';
import { showDay } from '../tax-813/index.js';
import type { Values } from './rules.js';

/** What a return asks to have done to its account, and the same in words. */
export interface Changes {
  readonly change: AccountChange;
  readonly facts: readonly ReturnFact[];
}

const none: Changes = { change: {}, facts: [] };

function readAddress(values: Values, root: x12.Loop): Changes {
  const taxpayer = root.findLoop('N1*TP');
  const [n3, n4] = [taxpayer?.find('N3'), taxpayer?.find('N4')];
  if (root.find('TIA*5824')?.value(3) !== 'Y' || !n3 || !n4) return none;
  const [city, state, code] = [n4.value(1), n4.value(2), n4.value(3)];
  // A Canadian code has letters.
  if (!/^(\d{5}|\d{9}|[A-Z]\d[A-Z] ?\d[A-Z]\d)$/i.test(code))
    values.refuse('zip', n4, 3, 'is no ZIP code. Write five digits or nine, with no hyphen.');
  const zip = code.replace(/^(\d{5})(\d{4})$/, '$1-$2');
  const street = [n3.value(1), n3.value(2)].filter(Boolean).join(', ');
  return {
    change: { address: { street, city, state, zip } },
    facts: [{ label: 'New mailing address', value: `${street}, ${city}, ${state} ${zip}` }],
  };
}

function readCancellation(values: Values, root: x12.Loop, periodEnd: IsoDate | null): Changes {
  const [dtm, ref] = [root.find('DTM*177'), root.find('REF*BE')];
  const either = dtm ?? ref;
  if (either && !(dtm && ref)) {
    const message = `A cancellation needs both DTM 177 and REF BE 2. Add the ${dtm ? 'REF' : 'DTM'}, or remove this.`;
    values.flag('cancellation', either, 0, message);
  }
  const day = ref && dtm?.date(2);
  if (!dtm || !day || !periodEnd) return none;
  const fact = (value: string): ReturnFact[] => [{ label: 'License cancellation', value }];
  if (day <= periodEnd)
    return { change: { endsOn: day }, facts: fact(`Asked as of ${showDay(day)}`) };
  const fault =
    "is after this quarter, so another return is due and the license stays open. Send the cancellation with that quarter's return.";
  values.refuse('later-cancellation', dtm, 2, fault);
  return { ...none, facts: fact(`Not made, since ${showDay(day)} is after this quarter`) };
}

export function readChanges(values: Values, root: x12.Loop, periodEnd: IsoDate | null): Changes {
  if (!values.set.isSound) return none;
  const [ended, moved] = [readCancellation(values, root, periodEnd), readAddress(values, root)];
  return { change: { ...ended.change, ...moved.change }, facts: [...ended.facts, ...moved.facts] };
}

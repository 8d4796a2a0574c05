import { x12, type IsoDate } from '@fisc/formats';
import type { DeclaredReturn, Item, ReturnItem } from '../items.js';
import type { TaxTypeDefinition } from '../program.js';
import { debitFor, isAmendment } from '../tax-813/index.js';
import { readChanges } from './changes.js';
import { taxCode } from './guide.js';
import { readPayment } from './payment.js';
import type { Values } from './rules.js';

export const ifta: TaxTypeDefinition = { slug: 'ifta', name: 'IFTA' };

const quarter = /^(\d{4})(0101-\1(?:0331)|0401-\1(?:0630)|0701-\1(?:0930)|1001-\1(?:1231))$/;

function readQuarter(values: Values, dtm: x12.Segment, today: IsoDate): IsoDate | null {
  const position = dtm.value(6) === 'RD8' ? 7 : 6;
  const range = dtm.value(position);
  if (dtm.value(6) === '') return null;
  const [start, end] = range.split('-').map(x12.readDate);
  if (!start || !end || !quarter.test(range) || dtm.value(position - 1) !== 'RD8') {
    const message =
      'The period is not a calendar quarter. Write RD8, and then its first and last days, as in 20260701-20260930.';
    values.flag('period', dtm, position, message);
    return null;
  }
  if (start > today) values.refuse('period', dtm, position, 'has not begun. Check the year.');
  return end;
}

function readTaxpayerNumber(values: Values, bti: x12.Segment): string | null {
  const number = bti.value(10);
  // Another length is a fault of syntax. Such a value may be a TIN, so it is not passed on.
  if (number.length !== 11) return null;
  if (/^\d+$/.test(number)) return number;
  values.flag(
    'taxpayer-number',
    bti,
    10,
    'BTI10 is no taxpayer number. Write its 11 digits alone.',
  );
  return null;
}

/** One transaction set: a quarter's return, and any payment with it. */
export function readFiling(values: Values, root: x12.Loop, today: IsoDate): Item[] {
  const { set } = values;
  const [bti, dtm] = [root.find('BTI'), root.find('DTM*683')];
  const taxpayerId = bti ? readTaxpayerNumber(values, bti) : null;
  const filing = bti && isAmendment(values, bti) ? 'replaces' : 'original';
  const periodEnd = dtm ? readQuarter(values, dtm, today) : null;
  if (set.isSound && !root.find('TIA*4164')) {
    const message =
      'This file takes only returns of no operation. Add TIA 4164 with X, or file miles and gallons another way.';
    values.flag('operations', root.first, 0, message);
  }
  const { change, facts } = readChanges(values, root, periodEnd);
  const declared: DeclaredReturn = {
    ...{ form: '56-101', filing, taxDue: 0n, lines: [] },
    facts: [{ label: 'Activity', value: 'No operation' }, ...facts],
  };
  const item: ReturnItem = {
    ...{ kind: 'return', line: root.first.line, lastLine: set.envelope.lastLine },
    ...{ taxpayerId, taxType: ifta.slug, taxTypeCode: taxCode, periodEnd, submittedDate: null },
    outcome: set.isRejected ? 'rejected' : 'accepted',
    return: set.isRejected ? null : declared,
    ...((change.address ?? change.endsOn) && { accountChange: change }),
  };
  const payment = readPayment(values, root, today);
  return payment ? [item, debitFor(item, payment)] : [item];
}

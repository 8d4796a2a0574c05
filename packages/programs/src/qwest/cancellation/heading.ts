import type { x12 } from '@fisc/formats';
import type { CancellationHeading } from './cancellation.js';
import { placesIn, valueAt, type Edits, type Place } from './edits.js';

type Echoed = 'CCNA' | 'TXNUM' | 'TXTYP' | 'TXACT' | 'PON' | 'CC';

function echoedIn(root: x12.Loop): Record<Echoed, Place[]> {
  // The pairs of an SI may come in either order.
  const after = (qualifier: string): Place[] =>
    root
      .findAll('SI')
      .flatMap((si) =>
        [2, 4].flatMap((at) => (si.value(at) === qualifier ? placesIn([si], at + 1) : [])),
      );
  return {
    CCNA: placesIn(root.findAll('N1*78'), 2),
    TXNUM: placesIn([...root.findAll('BCH'), ...root.findAll('BCA')], 3),
    TXTYP: after('IQ'),
    TXACT: after('IR'),
    PON: placesIn(root.findAll('REF*PO'), 2),
    CC: placesIn(root.findAll('N1*BY'), 4),
  };
}

/** As written, whether or not it passes the edits. */
export function headingOf(root: x12.Loop): CancellationHeading {
  const { CCNA, TXNUM, TXTYP, TXACT, PON, CC } = echoedIn(root);
  return {
    ccna: valueAt(CCNA[0]),
    transactionNumber: valueAt(TXNUM[0]) ?? '',
    type: valueAt(TXTYP[0]),
    activity: valueAt(TXACT[0]),
    pon: valueAt(PON[0]),
    companyCode: valueAt(CC[0]),
  };
}

export function editHeading(root: x12.Loop, edits: Edits): void {
  for (const [field, places] of Object.entries(echoedIn(root)) as [Echoed, Place[]][])
    edits.field(field, places, field === 'CC' ? undefined : root.first);
}

/** Edits D/TSENT, and gives it if it passes. */
export function editSent(root: x12.Loop, edits: Edits): string | null {
  const [segment, second] = root.findAll('DTM');
  if (second)
    edits.failAt(
      'repeated',
      'D/TSENT',
      { segment: second, position: 0 },
      'is given twice. Remove one.',
    );
  if (!segment?.value(2) || !segment.value(3)) edits.missing('D/TSENT', segment ?? root.first);
  else if (segment.value(3).length > 4)
    edits.failAt(
      'length',
      'D/TSENT',
      { segment, position: 3 },
      'has seconds. Write the time as HHMM.',
    );
  else return segment.value(2) + segment.value(3);
  return null;
}

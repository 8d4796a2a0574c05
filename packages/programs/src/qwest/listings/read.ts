import { printable, x12 } from '@fisc/formats';
import type { Source } from '../../program.js';
import type { FileReader, OpenSet, SetReader } from '../../x12/contract.js';
import { documentOf } from '../../x12/open-set.js';
import { readX12 } from '../../x12/read.js';
import type { ListingDocument } from '../documents.js';
import { checkEnvelopes } from '../envelope.js';
import { editRules, listingRules } from '../rules.js';
import { wrongLineCount } from '../segments.js';
import { listingGuide } from './guide.js';
import { listingForms, type ListingForm } from './listing-report.js';
import type { Listing, ListingNote, ListingReport } from './listing-report.js';

/** The dictionary lets a segment repeat, where the form has one field. */
function valuesOf(loop: x12.Loop, key: string, position: number): string | null {
  const values = loop.findAll(key).map((segment) => segment.value(position));
  return values.filter(Boolean).join(', ').slice(0, 300) || null;
}

function formOf(root: x12.Loop | undefined): ListingForm | undefined {
  const bak = root?.find('BAK');
  return (Object.keys(listingForms) as ListingForm[]).find(
    (form) =>
      listingForms[form].purpose === bak?.value(1) && listingForms[form].type === bak.value(2),
  );
}

function checkingReader(set: OpenSet): SetReader {
  let [listingCount, noteCount] = [0, 0];

  function documentIn(root: x12.Loop, bak: x12.Segment): ListingDocument | undefined {
    const wrongCount = wrongLineCount(root, 'PO1', listingCount);
    if (wrongCount) set.add(editRules['line-count'], wrongCount);
    const form = formOf(root);
    if (!form) {
      const message = 'BAK01 and BAK02 do not go together. Use 06 with AT or AC, or 44 with RF.';
      set.add(listingRules['response-type'], bak.problem(2, message));
      return undefined;
    }
    noteCount += root.findLoops('N9').length;
    if (form === 'REJECTED' && noteCount === 0) {
      const message = 'The request is rejected with no reason. Add an N9 for each error.';
      set.add(listingRules['no-reason'], bak.problem(2, message));
    }
    return {
      ...{ set: '855', form, listingCount, noteCount },
      coProvider: x12.partyOf(set.isa, 'receiver'),
      pon: bak.value(3),
      ccna: valuesOf(root, 'N1*78', 2),
      lsrNumber: valuesOf(root, 'REF*2I', 2),
    };
  }

  return {
    loop({ first, parent, loops }) {
      listingCount += 1;
      noteCount += loops.length;
      const form = formOf(parent);
      if (!form || first.value(7) === listingForms[form].listing) return;
      const message = `PO107 is that of another response type than the BAK gives. Use ${listingForms[form].listing}, or send this listing in an 855 of its own.`;
      set.add(listingRules['listing-type'], first.problem(7, message));
    },
    end(root) {
      const bak = set.isSound ? root.find('BAK') : undefined;
      return [{ ...documentOf(set.envelope), qwest: bak && documentIn(root, bak) }];
    },
  };
}

export function openListingReports(): FileReader {
  return { readSet: checkingReader, end: checkEnvelopes };
}

function notesIn(loop: x12.Loop, key: string): ListingNote[] {
  return loop.findLoops(key).map((note) => ({
    code: note.first.value(3) || null,
    remarks: note.findAll('MTX').flatMap((mtx) => printable(mtx.raw(2).trim()) || []),
  }));
}

export interface ListingPage extends Pick<
  ListingReport,
  'accountNumber' | 'headerNotes' | 'detailNotes'
> {
  /** Each with its place among the listings, from 1, and the line of its PO1. */
  readonly listings: readonly (Listing & { readonly number: number; readonly line: number })[];
}

/** A report may have 100,000 listings, so they are read from its file a page at a time. */
export async function readListings(
  source: Source,
  { from, count }: { from: number; count: number },
): Promise<ListingPage> {
  const listings: ListingPage['listings'][number][] = [];
  let root: x12.Loop | undefined;
  let number = 0;
  const reader: SetReader = {
    loop(loop) {
      root = loop.parent;
      if (++number < from || number >= from + count) return;
      listings.push({
        ...{ number, line: loop.first.line, notes: notesIn(loop, 'N9') },
        telephoneNumber: valuesOf(loop, 'SI*TI*TN', 3),
        nonStandardNumber: valuesOf(loop, 'SI*TI*NS', 3),
        identifier: valuesOf(loop, 'REF*LI', 2),
      });
    },
    end(whole) {
      root = whole;
      return [];
    },
  };
  // No rule of this guide depends on the day.
  const context = { today: '2000-01-01', summary: true, isTest: true };
  const dialect = { guide: listingGuide, open: () => ({ readSet: () => reader }) };
  const steps: AsyncIterator<unknown> = readX12(source, context, dialect);
  for (let step = await steps.next(); !step.done && number < from + count;)
    step = await steps.next();
  await steps.return?.();
  return {
    accountNumber: root ? valuesOf(root, 'REF*11', 2) : null,
    headerNotes: root ? notesIn(root, 'N9*8X') : [],
    detailNotes: root ? notesIn(root, 'N9*ACC') : [],
    listings,
  };
}

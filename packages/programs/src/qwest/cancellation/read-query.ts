import { x12 } from '@fisc/formats';
import type { ReadContext } from '../../program.js';
import type { FileReader, OpenSet } from '../../x12/contract.js';
import { documentOf } from '../../x12/open-set.js';
import type { QueryDocument } from '../documents.js';
import { checkEnvelopes } from '../envelope.js';
import { reusedTransaction } from '../rules.js';
import type { CancellationHeading, CancellationQuery } from './cancellation.js';
import { Edits, placesIn, unwritableFor, valueAt } from './edits.js';
import { reusedTransactionError } from './error-code.js';
import { editHeading, editSent, headingOf } from './heading.js';
import { mountainTime, responseSet } from './writer.js';

type Subject = Pick<CancellationQuery, 'inquiryResponseNumber' | 'telephoneNumbers'>;

/** The section that TXTYP calls for. With no valid TXTYP, there is no telling which. */
function editSubject(root: x12.Loop, type: string | null, edits: Edits): Subject {
  const subject = { inquiryResponseNumber: null, telephoneNumbers: [] };
  if (type !== 'B' && type !== 'D') return subject;
  const kind = type === 'B' ? 'TN' : 'APPOINTMENT';
  const items = root.findLoops('POC').filter(({ first }) => first.value(9) === kind);
  const stray = root.findAll('POC').find((poc) => poc.value(9) !== kind);
  if (stray) {
    const fault = `is ${type}, which takes only the ${kind} loop. Remove this one, or change TXTYP.`;
    edits.failAt('section', 'TXTYP', { segment: stray, position: 9 }, fault);
  }
  const owner = items[0]?.first ?? root.first;
  const inItems = (key: string): x12.Segment[] => items.flatMap((item) => item.findAll(key));
  if (type === 'D') {
    const places = placesIn(inItems('REF'), 2);
    edits.field('INQRES NBR', places, owner);
    return { ...subject, inquiryResponseNumber: valueAt(places[0]) };
  }
  const listed = items.flatMap(({ loops }) => loops.flatMap((sln) => sln.findAll('SI')));
  edits.count('SELNUM', placesIn(inItems('SI'), 3), owner, listed.length);
  return { ...subject, telephoneNumbers: edits.telephoneNumbers('TNRES', placesIn(listed, 3)) };
}

function queryIn(root: x12.Loop, set: OpenSet): QueryDocument {
  const edits = new Edits(set);
  const heading = headingOf(root);
  editHeading(root, edits);
  const sent = editSent(root, edits);
  const query = { ...heading, sent, ...editSubject(root, heading.type, edits) };
  edits.lineCount(root);
  return { set: '860', coProvider: x12.partyOf(set.isa, 'sender'), query, errors: edits.errors };
}

function echoOf(query: CancellationQuery, isa: x12.Segment): CancellationHeading {
  const unwritable = unwritableFor(isa);
  const mark = '?'.search(unwritable) < 0 ? '?' : 'X';
  const echo = (value: string | null): string | null => value?.replace(unwritable, mark) ?? null;
  return {
    ccna: echo(query.ccna),
    transactionNumber: echo(query.transactionNumber) ?? '',
    type: echo(query.type),
    activity: echo(query.activity),
    pon: echo(query.pon),
    companyCode: echo(query.companyCode),
  };
}

export function openQueries({ receivedAt }: ReadContext): FileReader {
  // A file of more than one set is rejected, so only one can be owed an answer.
  let read: { set: OpenSet; document: QueryDocument } | undefined;
  return {
    readSet: (set) => ({
      end(root) {
        if (!set.isSound) return [documentOf(set.envelope)];
        read = { set, document: queryIn(root, set) };
        return [{ ...documentOf(set.envelope), qwest: read.document }];
      },
    }),
    end: checkEnvelopes,
    async answers({ verdict, findings, receivedDate, receivedTime }, reply) {
      if (!read || verdict === 'rejected') return [];
      const { set, document } = read;
      const isReused = findings.some(({ code }) => code === reusedTransaction.code);
      const errors = isReused ? [reusedTransactionError()] : document.errors;
      if (errors.length === 0) return [];
      const sent = receivedAt
        ? mountainTime(receivedAt)
        : (receivedDate + receivedTime).replace(/\D/g, '');
      const answer = { response: 'BAD', notCanceled: [], errors } as const;
      const bad = responseSet(echoOf(document.query, set.isa), answer, sent);
      return [{ name: '865', extension: '865', text: [await reply(set.envelope, 'CA', bad)] }];
    },
  };
}

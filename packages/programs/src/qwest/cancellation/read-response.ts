import { x12 } from '@fisc/formats';
import type { FileReader, OpenSet } from '../../x12/contract.js';
import { documentOf } from '../../x12/open-set.js';
import type { ResponseDocument } from '../documents.js';
import { checkEnvelopes } from '../envelope.js';
import { responseRules } from '../rules.js';
import {
  cancellationLimits,
  responseLetters,
  type CancellationError,
  type CancellationResult,
} from './cancellation.js';
import { Edits, placesIn } from './edits.js';
import { readErrorCode } from './error-code.js';
import { editHeading, editSent, headingOf } from './heading.js';

function editError(error: x12.Loop, edits: Edits, set: OpenSet): CancellationError {
  const code = edits.field('ERRCODE', placesIn([error.first], 2), error.first);
  if (code !== null && !readErrorCode(code)) {
    const message =
      'ERRCODE is short. Give the form in 3 positions, the field in 8 and the code in 3.';
    set.add(responseRules['error-code'], error.first.problem(2, message));
  }
  const lines = placesIn(error.findAll('MTX'), 2);
  const message = lines.map(({ segment }) => segment.raw(2).trim()).join(' ');
  const flaw = edits.flawIn('ERRMSG', message);
  if (!lines[0]) edits.missing('ERRMSG', error.first);
  else if (flaw) edits.failAt(flaw[0], 'ERRMSG', lines[0], flaw[1]);
  return { code: code ?? '', message };
}

function editErrors(item: x12.Loop, edits: Edits, set: OpenSet): CancellationError[] {
  const errors = item.findLoops('N9');
  edits.count('ERRNUM', placesIn(item.findAll('QTY*03'), 2), item.first, errors.length);
  return errors.slice(0, cancellationLimits.errors).map((error) => editError(error, edits, set));
}

function editNotCanceled(item: x12.Loop, type: string | null, edits: Edits): string[] {
  if (type === 'D') {
    const fault = 'is MIXED, which is only for telephone numbers. Answer GOOD or BAD.';
    edits.failAt('section', 'RESPONSE', { segment: item.first, position: 9 }, fault);
  }
  const listed = item.findLoops('SLN').flatMap((sln) => sln.findAll('SI'));
  edits.count('QNCNUM', placesIn(item.findAll('QTY*QO'), 2), item.first, listed.length);
  return edits.telephoneNumbers('NCTN', placesIn(listed, 3));
}

function editResponse(
  [item, second]: x12.Loop[],
  root: x12.Loop,
  edits: Edits,
): CancellationResult | null {
  if (second) {
    const place = { segment: second.first, position: 9 };
    edits.failAt('repeated', 'RESPONSE', place, 'has a second POC loop. Remove one.');
  }
  const places = placesIn(item?.findAll('ACK') ?? [], 29);
  const letter = edits.field('RESPONSE', places, (item ?? root).first);
  if (!item) return null;
  const response = item.first.value(9) as CancellationResult;
  if (places[0] && letter !== null && letter !== responseLetters[response]) {
    const fault = `is ${letter} in the ${response} loop. Make ACK29 and POC09 agree.`;
    edits.failAt('section', 'RESPONSE', places[0], fault);
  }
  return response;
}

function responseIn(root: x12.Loop, set: OpenSet): ResponseDocument | undefined {
  const edits = new Edits(set);
  const heading = headingOf(root);
  const items = root.findLoops('POC');
  const [item] = items;
  // A BAD response echoes the very fields that failed.
  if (item?.first.value(9) !== 'BAD') editHeading(root, edits);
  editSent(root, edits);
  const response = editResponse(items, root, edits);
  edits.lineCount(root);
  if (!item || !response) return undefined;
  const notCanceled = response === 'MIXED' ? editNotCanceled(item, heading.type, edits) : [];
  const errors = response === 'GOOD' ? [] : editErrors(item, edits, set);
  if (set.isRejected) return undefined;
  const coProvider = x12.partyOf(set.isa, 'receiver');
  return { set: '865', coProvider, heading, answer: { response, notCanceled, errors } };
}

export function openResponses(): FileReader {
  return {
    readSet: (set) => ({
      end: (root) => [
        { ...documentOf(set.envelope), qwest: set.isSound ? responseIn(root, set) : undefined },
      ],
    }),
    end: checkEnvelopes,
  };
}

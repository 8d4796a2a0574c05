import { codeTable, type Reference, type ReferenceTable } from '../../reference/reference.js';
import { envelopeRulings } from '../envelope.js';
import { editCodes } from './error-code.js';
import { worksheet, type FieldName, type WorksheetField } from './worksheet.js';

const guide = 'Qwest’s EDI disclosure: TN and appointment cancellation, with its worksheets';

const sharedRulings = [
  'The mapping examples have lost separators. Positions are the dictionary’s: POC08 and POC09, ACK27 to ACK29, and BCA06.',
  'A worksheet’s length is the most that a field may have, and `a/n` is any printable ASCII.',
  'CC is required of a PSP. No file says who is one, so it is optional here. It may hold digits in both forms.',
  ...envelopeRulings,
];

function worksheetTable(own: readonly FieldName[]): ReferenceTable {
  const names: FieldName[] = ['CCNA', 'TXNUM', 'D/TSENT', 'TXTYP', 'TXACT', 'PON', 'CC', ...own];
  const rows = names.map((name) => {
    const { place, usage, length, values, most }: WorksheetField = worksheet[name];
    return [name, place, usage, `${length}`, values?.join(', ') ?? (most ? `1 to ${most}` : '')];
  });
  return { title: 'Worksheet', headings: ['Field', 'Place', 'Usage', 'Length', 'Values'], rows };
}

export function queryReference(): Reference {
  const codes = Object.entries(editCodes).map(([name, code]) => [code, `\`qwest.${name}\``]);
  return {
    guide,
    introduction: [
      'A co-provider asks Qwest to release an appointment (TXTYP `D`), or up to nine reserved telephone numbers (`B`). The query is kept, and nothing posts.',
      'A query that breaks the map is rejected by its 997. One that passes the map and fails an edit of the worksheet is accepted by its 997 and answered at once by an 865 BAD. Any other waits for an outside system to answer it.',
    ],
    fromTheGuide: ['The envelopes, the map, the worksheet, and the layout of ERRCODE.'],
    rulings: [
      'The guide lists no error codes. The three digits that end an ERRCODE are Fisc’s own.',
      'A carrier’s TXNUM is free again on the same day of the next month. A query that fails its edits does not use one up.',
      'An 865’s D/TSENT is in Mountain time. `fisc ack` knows no agency, and writes the time of its envelopes there.',
      'Whether an order has already been issued is for the outside system to say.',
      ...sharedRulings,
    ],
    tables: [
      worksheetTable(['INQRES NBR', 'SELNUM', 'TNRES']),
      {
        ...codeTable(
          'Error codes in an 865 BAD',
          Object.fromEntries(codes) as Record<string, string>,
        ),
        note: 'ERRCODE is `CTQ`, then the field’s name padded to eight characters, then one of these.',
      },
    ],
  };
}

export function responseReference(): Reference {
  return {
    guide,
    introduction: [
      'Qwest’s answer to a cancellation query: GOOD if all was released, BAD if nothing was, and MIXED if only some of the telephone numbers were. Nothing posts.',
      'Fisc writes one for each query that it answers. One that comes in is acknowledged by a 997, and paired with the latest query that has its co-provider, CCNA and TXNUM. With no such query, it is kept alone.',
    ],
    fromTheGuide: ['The envelopes, the map and the worksheet.'],
    rulings: [
      'A BAD response echoes its query as it came, so its echoed fields are not edited.',
      'Several MTX under one N9 are one message.',
      ...sharedRulings,
    ],
    tables: [worksheetTable(['RESPONSE', 'QNCNUM', 'NCTN', 'ERRNUM', 'ERRCODE', 'ERRMSG'])],
  };
}

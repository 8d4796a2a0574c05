import type { RecordLayout } from '@fisc/formats';
import { rejectionLimit } from '../mainframe/read-records.js';
import { layoutTable, type Reference, type ReferenceTable } from '../reference/reference.js';
import { envelopeLayouts } from './bank-file/layouts.js';
import { forms } from './file.js';

export const guide = 'New York State Department of Taxation and Finance, RFP 05-09, Exhibit 5-A';

export const envelopeRulings = [
  'A signed amount has its sign punched over its last digit. A blank amount is zero.',
  'The file may be ASCII or EBCDIC, with line breaks or none, and its short records padded to the longest.',
  `A file that does not balance posts nothing. Reading stops after ${rejectionLimit} findings that reject it.`,
  'Years of two digits are 1970 to 2069. The guide defines no acknowledgment, so the plain one is sent.',
];

function columnsTable(
  title: string,
  layout: RecordLayout,
  from: number,
  to: number,
): ReferenceTable {
  const list = layout.list.filter(({ column }) => column >= from && column <= to);
  return { ...layoutTable({ ...layout, list }), title, note: undefined };
}

function formTables(): ReferenceTable[] {
  const [any] = forms();
  if (!any) return [];
  const { layout } = any;
  return [
    columnsTable('Every form, after its document type in columns 1–3', layout, 4, 29),
    columnsTable('Every form but ET-500 and ET-501', layout, 30, 568),
    ...forms().map((form) =>
      columnsTable(form.layout.name, form.layout, form.isTransferTax ? 30 : 569, 1000),
    ),
    columnsTable('The end of every form', layout, 1001, 1100),
  ];
}

export function reference(): Reference {
  return {
    guide,
    introduction: [
      'The processing bank keys paper forms and their checks, and sends them as the file BT01BANK: a header, a record of 1,100 characters for each form, a hash total and a trailer. Its corrections come in `ny-estate-adjustments`.',
      'ET-706 and ET-90 file the estate tax return. Money with ET-130, ET-133, ET-30 or ET-85 is an estimated payment, and with ET-300 a return payment. Those five are only kept when they bring no money. ET-500 and ET-501 file the generation-skipping transfer tax.',
      'Register an estate under the tax type `estate`, with the frequency `one-time` and the SSN of the decedent. Its period is the date of death. Register a distributee or a trust under `generation-skipping`, as `annual`. Money for an account that is not registered waits in suspense with its return, and both post when it is. A return with no money is rejected instead.',
    ],
    fromTheGuide: [
      'The layouts, their edits, the hash total and the counts.',
      "Estate tax is due nine months after the death, or on the ninth month's last day if it has no such day. A weekend or a holiday moves it to the next business day.",
      "Late payment costs 0.5% of the unpaid tax for each month or part of one, up to 25%. This is the tax type's default penalty.",
      'Interest is compounded daily from the due date, even under an extension, at a rate that changes quarterly. No rate is given, so the agency must set it.',
      'An extension to file is of six months at most, unless the executor is abroad, and one to pay of four years. Neither extends the other.',
      "Generation-skipping transfer tax is due on April 15 of the next year. This is that tax type's default due date.",
    ],
    rulings: [
      ...envelopeRulings,
      "Where the keying instructions give other columns than the layout, the layout holds. Positions that are misprinted follow from their neighbors. The executor's relationship has 19 columns.",
      'The form tracking number is the DLN of its check, and may start with E or G. Its year may be the one before the file.',
      'The submitted date is the postmark, which the layout calls the received date. Without a sound one, it is the receipt date, the deposit date or the date of the file, whichever is first given.',
      'Nine digits are a TIN, and are neither reported nor stored in clear. A TF or ES number is looked up as an account number, but ES0000000 names nobody. Check digits are not verified: the guide gives no method.',
      'The layout asks for a death after January 31, 2000. That holds for ET-706 and ET-30. The other forms, as printed, serve deaths after May 25, 1990.',
      "A date of death is not compared with the estate's earlier ones. Another date opens another period.",
      'The tax of an ET-706 is its line 8. For ET-90, ET-500 and ET-501 the tax is not keyed, so it is the prior payments plus the balance due, less the overpayment.',
      'No record marks an amendment, so a later ET-706, ET-90 or ET-501 replaces the earlier. The ET-500s of several trusts stand side by side, told by the last four digits of each EIN. A second for one trust is refused for staff to key, and its money posts.',
      "The whole amount received is paid on the period. A fee, and an ET-300's split into tax, penalty and interest, are not posted apart.",
      'An ET-133 grants nothing by itself. It draws a warning, so that staff decide on it.',
      'Any indicator may be Y, X, N or blank. A name may have punctuation, and the name of a trust digits. A blank occupation code or type of letters passes.',
      "Where an ET-90's line number is illegible, the line is known by its schedule.",
    ],
    tables: [...envelopeLayouts.map(layoutTable), ...formTables()],
  };
}

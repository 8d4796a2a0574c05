import type { Reference } from '../reference/reference.js';
import { vouchers } from './table.js';

const meanings: Record<keyof typeof vouchers.columns, string> = {
  filerId: 'The four digits that the agency assigned. Lost leading zeros are put back.',
  trustId: "The trust's or estate's account number, or its EIN.",
  taxYear: 'Four digits.',
  quarter: '`1` to `4` for an IT-2106 estimate, or `balance due` for an IT-205.',
  state: 'Dollars for New York State.',
  city: 'Dollars for New York City. Blank on an IT-205.',
  yonkers: 'Dollars for Yonkers. Blank on an IT-205.',
  total: 'The three added up.',
};

export function reference(): Reference {
  return {
    guide:
      'New York State Department of Taxation and Finance, electronic bulk payments of fiduciary income and estimated tax',
    introduction: [
      'A bank or another fiduciary pays for many trusts with one wire or check, and sends a voucher file that says whose money it is. The two may come in either order. Nothing posts to a trust until their count and amount agree; until then the money is in suspense.',
      'Wires are read from `bai2` and `camt` statements. Staff key a check from its transmittal form, under Expected Files. The file is acknowledged when it comes, whenever money fails to fit it, and with a reconciliation when it posts. `docs/pairing.md` tells what staff see and do.',
    ],
    fromTheGuide: [
      'A file is for one tax period, in any order. A filer may send several for the same period.',
      'An IT-205 voucher has no city or Yonkers amount.',
      "The wire's `OBI=` text, and the facts on a check's transmittal form.",
      'The file and its money are to come within three business days of each other.',
      'A short payment is made up by another. A wire that is over needs a corrected file, and so does wrong data. A check that is over goes back. More money is late two business days after the notice.',
    ],
    rulings: [
      "The guide leaves the voucher layout to another document. The CSV below is ours, and is not the agency's. So is the wording of every acknowledgment.",
      'Trusts have annual accounts of the tax type `fiduciary`. Each voucher pays the period that ends on December 31 of its tax year.',
      'Nine digits are tried as an account number, and then as an EIN. An EIN that has lost its leading zero is not guessed at, and its share goes to suspense.',
      "A voucher whose total cannot be read rejects the file, which then has no sum to reconcile. Any other fault, or an unknown trust, sends only that voucher's share to suspense.",
      'The same vouchers in another order are a repeat.',
      'The money that came is what is reconciled. If the amount in the `OBI=` text differs, that is a warning.',
      'Where two payments make up the sum, each stays its own remittance. They pay the vouchers in the order of the file, the earlier first, and the voucher at which the first runs out gets two payments.',
      'A difference or a replacement that comes within two business days of the notice counts as paid on the day of the first payment. Any other money counts on its own day.',
      'A later file replaces a waiting one when it reconciles with money that did not fit, is for the same period, and shares at least half the trusts of the smaller file.',
    ],
    tables: [
      {
        title: 'Voucher file',
        note: 'CSV or xlsx, with a header row that names the columns in any order.',
        headings: ['Column', 'Holds'],
        rows: vouchers.keyed.map(([key, { name }]) => [
          `\`${name}\``,
          meanings[key as keyof typeof meanings],
        ]),
      },
      {
        title: "The wire's OBI text",
        note: 'An asterisk parts the fields. Blanks, line breaks, lost leading zeros and another mark in its place are all read.',
        headings: ['Columns', 'Holds'],
        // prettier-ignore
        rows: [
          ['1–4',   '`OBI=`'],
          ['6–7',   '`ET`'],
          ['9–25',  '`NYS ESTIMATED TAX`'],
          ['27–30', 'The filer ID'],
          ['32–33', 'No longer used'],
          ['35–40', 'The number of vouchers'],
          ['42–53', 'The amount, in whole dollars'],
        ],
      },
    ],
  };
}

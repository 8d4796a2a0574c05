import type { Reference, ReferenceTable } from '../reference/reference.js';
import { productMatrix, refusedProducts } from './codes/products.js';
import { schedules, summaryLines } from './codes/schedules.js';
import { statesByCountry } from './codes/states.js';

function tables(): ReferenceTable[] {
  return [
    {
      title: 'Schedules',
      headings: ['Code', 'Gallons', 'Forms'],
      rows: Object.entries(schedules)
        .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
        .map(([code, { name, forms }]) => [code, name, forms.join(', ')]),
    },
    {
      title: 'Summaries',
      note: 'A summary has mode `CE`, and product `065` for the MF-360 or `160` for the SF-900.',
      headings: ['Code', 'Form', 'Line', 'In'],
      rows: summaryLines.map(({ code, form, name, unit }) => [code, form, name, unit]),
    },
    {
      title: 'Product matrix',
      note: 'The letters are sections of the paper forms. `E##` is any of `E00` to `E99`.',
      headings: ['Products', "Supplier's form", 'Its section', 'SF-401', 'FT-501'],
      rows: productMatrix,
    },
    {
      title: 'Products that are refused',
      headings: ['Products', 'Each'],
      rows: refusedProducts,
    },
    { title: 'States', headings: ['Country', 'Codes'], rows: Object.entries(statesByCountry) },
  ];
}

export function reference(): Reference {
  return {
    guide: 'Indiana Department of Revenue, Motor Fuel EDI Implementation Guide (August 2009)',
    introduction: [
      "An X12 813, version 4030. Each transaction set is one taxpayer's filing for a month, and holds any of three reports: a terminal operator's (`TOR`, form FT-501), a supplier's or distributor's (`SDR`, forms MF-360 and SF-900) and a transporter's (`CCR`, form SF-401). A file may hold many sets.",
      'Each form posts as a return, with its loads, to the `motor-fuel` account that has the taxpayer ID in BTI10, or else, with a warning, to the only open one of the FEIN. Each form, and each terminal, has its own original and amendments. A BPR becomes a debit request.',
      "A 997 answers for the syntax. The plain acknowledgment gives confirmation numbers, and each finding with the guide's error code.",
      'A return that is rejected keeps its date if it is corrected within ten days. The acknowledgment names the last day, and the corrected return shows the date that it kept.',
    ],
    fromTheGuide: [
      'The map, the schedule, summary, mode and state codes, and the product matrix.',
      'The three control totals and their tolerances, the signs and numbers of diversions, the names of files, and the ten days.',
      'The error codes. It lists 501 to 534, 540 to 542, 544, 546, 548, 550 and 552 to 554.',
    ],
    rulings: [
      'Any error in a set rejects all its reports and its payment. A fault in the payment alone leaves the returns standing.',
      'Where the list of errors contradicts the map (513, 515, 516, 518, 521, 523), the map wins. So a report is `SDR`, never `360` or `900`.',
      "Code 520 cannot arise: it is about a value inside the department's own translator, which no file holds.",
      'The guide explains few codes. 505 is an original for a period that is filed, and 541 one that comes twice in a file. 510 is a product that Indiana does not take, and 553 one on the wrong form. 506 is both a broken envelope and, as a warning, a payment that is not the total due.',
      'BTI13 `00` is an original, and `05` replaces what is filed. `15` supersedes what is filed, or is the original if nothing is. BTI14 `CO`, `6S` and `6R` add to what is filed: a load is taken back with negative gallons.',
      'The ten days are calendar days from the first rejection, and a second rejection does not extend them. The correction is matched by period and report, and by taxpayer ID or FEIN, since either may be what was wrong. It need not be marked `15`.',
      "No date is kept for a test, a duplicate, a file that is rejected whole, a set whose period cannot be read, or one whose faults of syntax have none of the map's error codes: the guide does not count those as received.",
      "A schedule's product tells the MF-360 from the SF-900. Of two SDRs in a set the first is the MF-360, unless special fuel schedules come before the second. One SDR may cover both forms; with no rates, its total is then filed on the MF-360. One SDR with no schedules is filed as `MF-360/SF-900`.",
      "A supplier's tax is its total due, less the interest and penalty in its summaries, since the ledger works those out. Where a rate bears on its loads, the tax is what the rates give, less its credits. The guide gives no rates. A positive amount under `S03A`, `S03A01` or `S03B` is a credit.",
      "Schedules 15A and 15B go to the TOR whose terminal they name, or else to the last one. Schedule 11 is the supplier's, unless the set's only active report of the two is a CCR.",
      'Gasoline diverted out of Indiana is written as positive, and stored as negative, as special fuel is. The sign rules do not bind an amendment or a transporter.',
      'The control totals pass with or without diversions and schedule 8K. The guide does not say which schedules make up the taxed gallons, so that is a setting.',
      "REF `06`, N1 `SE`, and a summary's interest and penalty are optional. N1 `SE` may stand for N1 `ON`. A diversion needs neither, and schedule 8K needs only its buyer. Only a CCR with no activity needs REF `BE`. An inventory without its pair is a warning.",
      'The matrix lacks product 283, which is taken as special fuel. 093 is the undefined special fuel, as the matrix has it. Alabama and Alberta, which the list of states lacks, are taken.',
      'With `999` or nothing in BPR13, the enrolled bank account is debited. With a routing number, the account in BPR15 is. With no BPR16, the debit takes the first day that it can.',
      "A file's name is `INFTPRD.CODE.NUMBER.txt`, or `INFTTST` for a test, with or without `.YYMMDD` before `.txt`. Any other gets a warning at intake. ISA15 alone decides what is a test.",
      'ISA02 and ISA04 are never shown, and are not checked: a sender is known by how it signs in. A control number may not be used again, but neither it nor the number in the name is checked for rising.',
      'A period has one due date, which is a setting of the tax type. The guide has the 20th, but the 25th for the SF-401, which bears no tax.',
    ],
    tables: tables(),
  };
}

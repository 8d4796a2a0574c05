import { positionsTable } from '../reference/positional.js';
import { codeTable, type Reference } from '../reference/reference.js';
import { errorCodes, paymentMethods, reversalCodes } from './codes.js';
import { fileTypes, type FileType } from './file-types.js';
import { balance, detail, header, trailer } from './layouts.js';

const effects: Readonly<Record<FileType, string>> = {
  initiation:
    'Writes it from a day’s released debits. One that is imported is checked and kept, and neither posts nor schedules anything.',
  posting: 'Posts its payments, and answers with an acknowledgment.',
  acknowledgment:
    'Writes it for a posting or an initiation file. Each error in the bank’s own becomes a finding.',
  reversal:
    'Takes back returned payments, stops enrollments whose prenotes fail, and applies change notices.',
  enrollment:
    'Writes it from the agency’s enrollments. One that is imported is checked against the register, and changes nothing.',
  'enrollment acknowledgment':
    'Writes it for an enrollment file. The service’s own is checked against the register, and each error in it becomes a finding.',
};

const introduction = [
  'The agency and its bank exchange six types of file, which share one set of records. The bank collects the debits that the agency initiates and those that taxpayers make by phone. Each morning it reports them in one posting file with the day’s ACH credits, wires and card payments, and then sends a reversal file.',
  'The guide gives the fields and their order, but no widths, no separator and no header. Those are ours. Agree on them with the bank, and set any that differ.',
  '`fisc il-eft initiation --agency IL --day 2026-12-21` prints the initiation file of a banking day, once the debit cycle has released its debits. It holds the same entries as that day’s NACHA file, so send the bank one of the two, and never both.',
  '`fisc il-eft enrollments --agency IL` prints the adds, changes and deletes of yesterday, or of `--day`. With `--all` it prints every enrollment that stood at that day’s end as an add, for a new phone service. Both verbs need the setting `vendor`.',
];

const fromTheGuide = [
  'The six record IDs, and the fields of the detail, balance and trailer records in their order. Field 010 is column 1, field 020 is column 2, and so on.',
  'The tax type, error, return and change codes. Their meanings are in our words.',
  'An error in the 800s rejects the file. Any other sends its payment to suspense.',
  'A posting file has one deposit date. Its payments are grouped by tax type code, and a balance record with their count and sum follows each group. An enrollment file has no balance records, and may have no details.',
  'The trailer counts every record, and adds up the details. A period ends on the last day of a month. An amount of zero is a prenote.',
];

const rulings = [
  'Fields are parted by bars. Commas, tabs, semicolons, xlsx and a fixed width are read too. `fisc convert` has no settings, so at a fixed width it knows only the widths below.',
  'The header is ours: it has the record ID of its file’s type, the code `HDR`, and the date, time and vendor name that errors 805 and 880 speak of.',
  'An amount has 15 digits, of which two are decimals. One that cannot be read (110) counts as zero. If the file then balances, no money came, and the record is rejected alone.',
  'The taxpayer ID is an account number. Nine digits, with or without a post of letters, are also tried as a FEIN or an SSN. Under an individual income code, nine digits with no post earn 050. The guide gives no check digit, so none is tested, nor is the post compared with a name.',
  'Error 060 means that the ID has no open account of the code’s tax type. Which tax type a code belongs to, and whether it is an estimate, is ours: see the setting `taxCodes`.',
  'The guide’s matrix of mandatory fields is narrowed to what a payment can have: bank details for a debit or an enrollment, a trace number for an ACH entry, addenda for a credit or a wire, a period for any amount but zero, and the originator and its bank where the IAT indicator is Y. A blank that has no error code is a warning.',
  'A credit memo posts as a payment of its own, by check. A payment whose method cannot be read waits in suspense as an ACH credit.',
  'A second posting file for a deposit date earns 870, whatever it holds. A rejected file does not use up its date. A payment whose confirmation number, taxpayer and amount have been reported before goes to suspense, unless the first was returned and this has a new trace number.',
  'A debit that Fisc released is known in the posting file by its confirmation number, and posts once: on its banking day or when the bank reports it, whichever is first. If the bank reports one that is still scheduled, the money posts and the debit is canceled.',
  'In a reversal, the first error code is the return or change code. The original is the payment of the same taxpayer and amount with that trace number, or else the only one with that confirmation number. A return that finds none, or finds it already reversed, goes to suspense.',
  'A change notice gives the new details in fields 190 to 210, and its amount moves no money. A notice or a return changes an enrollment only if it is about a debit or a prenote that Fisc sent. A notice about any other payment is listed for staff.',
  'Balance records are optional in initiation and reversal files, and are checked where they come. Errors 840 and 850 apply to posting files alone.',
  'An acknowledgment repeats only the records that are in error, each with up to three codes and its number in the file, from 1. A field that could not be read is left blank. Other errors are on the trailer, which ends with 890 if the file is rejected. At most 10,000 errors are listed. The guide defines no answer to a reversal file, which gets the plain one.',
  'An error in the bank’s acknowledgment cancels no debit. Staff send the file again, or reverse a payment that the bank did not collect.',
  'In the files that Fisc writes, a prenote’s confirmation number is its trace number, a debit for no period names the month in which it settles, and the fields for international payments are blank.',
  'Reading stops after 100 findings that reject the file.',
];

export function reference(): Reference {
  const methods = Object.entries(paymentMethods).map(([code, { name }]) => [code, name] as const);
  return {
    guide:
      'Illinois State Treasurer, questions and answers on electronic funds transfer services, with the EFT lexicon and matrix',
    introduction,
    fromTheGuide,
    rulings,
    tables: [
      {
        title: 'File types',
        headings: ['Record ID', 'File', 'From', 'To', 'What Fisc does'],
        rows: Object.entries(fileTypes).map(([type, { recordId, from, to }]) => [
          `\`${recordId}\``,
          type,
          from,
          to,
          effects[type as FileType],
        ]),
      },
      ...[header, detail, balance, trailer].map(positionsTable),
      codeTable('Payment methods', Object.fromEntries(methods)),
      codeTable('Error codes', errorCodes),
      codeTable('Return and change codes', reversalCodes),
    ],
  };
}

import { codeTable, layoutTable, type Reference } from '../reference/reference.js';
import { eftFlags, filingMethods } from './codes.js';
import type { ExportFormat } from './reader.js';
import type { OneSpotKind } from './writer.js';

const aboutPayments = [
  'Numbers stand at the right of their columns. The trailer is written with its 77 characters, and read padded or not.',
  'The payment method is always 2, the only code given. A payment that was no ACH debit has no bank details, and the last 17 characters of its DLN as its confirmation number.',
  "Fisc holds one name for a payer, and writes it as the last name and as the account holder. The address is the tax account's. Email addresses and phone numbers are blank.",
];

const words: Record<OneSpotKind, { holds: string; name: string; time: string; rulings: string[] }> =
  {
    payments: {
      holds: "the locality's share of each payment, with a record for each line of the return",
      name: 'AAAAYYMMDD.txt',
      time: '4:35',
      rulings: ['A debit is exported on the day that it settles.', ...aboutPayments],
    },
    debits: {
      holds:
        'each share of a payment that was taken back, as a negative amount with its return code',
      name: 'DAAAAYYMMDD.txt',
      time: '4:35',
      rulings: [
        "The guide's file name has lost a digit of the year. It has two, as in the other names.",
        'Money that was taken back with no return code, such as a dishonored check or a transfer, has the code 00.',
        'An empty debit export cannot be told from an empty payment export, and is recognized as that.',
        ...aboutPayments,
      ],
    },
    returns: {
      holds:
        "the locality's lines of each return, with their tax, discount, penalties and interest",
      name: 'NSAAAAAYYMMDD.txt',
      time: '4:00',
      rulings: [
        'Amounts are written in cents, with no point. An amount with a point is read as dollars.',
        "The trailer is padded to the detail's 856 characters, and its amount is the sum of Total due.",
        'For a fee, the tax rate is the dollars for each vehicle or room night.',
        "The contact name is the taxpayer's, and the contact's phone number and email address are blank.",
        'The two Pass flags are Y, the one-time flag is N, and the filing is of type B and method 5.',
      ],
    },
  };

export function exportReference(kind: OneSpotKind, { detail, trailer }: ExportFormat): Reference {
  const { holds, name, time, rulings } = words[kind];
  const codes = [codeTable('EFT flags', eftFlags), codeTable('Filing methods', filingMethods)];
  return {
    guide: 'Alabama Department of Revenue, export file specifications for ONE SPOT filings',
    introduction: [
      `Fisc writes this file each weekday for each self-administered locality, from the returns of \`al-local\`. It holds ${holds}. The manual's page on localities says how it is written and fetched.`,
      'Read as a program, each detail is a document, the trailer is checked, and nothing posts.',
    ],
    fromTheGuide: [
      'The layouts and their codes.',
      `The name \`${name}\`, where AAAA is the locality's code, and the time, ${time} PM Central.`,
    ],
    rulings: [
      'The guide promises a header and lays out none, so an empty export is its trailer alone.',
      'A period of four weeks counts as one month: the one in which it ends.',
      'Names lose their accents and are cut to fit. Lines end with a line feed.',
      ...rulings,
    ],
    tables: [layoutTable(detail), layoutTable(trailer), ...(kind === 'returns' ? codes : [])],
  };
}

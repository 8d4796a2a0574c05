import { upperFirst } from '../graphql/models.js';

/** The words for topics whose own names would say too little. */
const words: Readonly<Record<string, string>> = {
  'Customer.tin': 'SSN or FEIN',
  'BankAccount.number': 'bank account number',
  'RemittanceDetail.bankAccount': "payer's bank account number",
  'SuspenseItem.unmaskedTaxpayerId': 'taxpayer ID of a suspense item',
  'Transmission.lines': 'lines of a received file',
  'SealedFile.lines': 'lines of a file that Fisc wrote',
  'Interchange.tree': 'segments of an X12 interchange',
  'GET /downloads/files/:id': 'download of a file that Fisc wrote',
  'GET /downloads/outbound/:id': 'download of an outbound file',
  'GET /downloads/reconciliation.csv': 'download of the reconciliation',
  'GET /downloads/bank-days.csv': "download of the bank's totals",
  'GET /downloads/settings/:program/:setting/:what.csv': "download of a program's table",
  'GET /onespot/files/:name': "download of a locality's export",
  'GET /downloads/portal/acknowledgments/:id': 'download of an acknowledgment in the portal',
  'GET /downloads/portal/samples/:program': 'download of a sample in the portal',
  'POST /auth/password': 'their own password',
  'POST /auth/second-factor/confirm': 'their own authenticator app, set up',
  'POST /auth/second-factor/remove': 'their own authenticator app, removed',
  collection: "collection of a partner's own files",
  'POST /uploads/tables': "upload of a program's table",
  AchTest: "filer's test",
  Customer: 'holder',
  Done: 'result of an action',
  SearchHit: 'result of a search',
  TaxReturn: 'return',
  signIn: 'console',
  upload: 'file',
};

function wordsFor(topic: string): string {
  if (topic.includes(' ')) return words[topic] ?? topic;
  return words[topic] ?? topic.replace(/(?<=[a-z])\.?(?=[A-Z])|\./g, ' ').toLowerCase();
}

/** `['Account', 'TaxReturn']` is "Account, return". */
export function showTopics(topics: readonly string[]): string {
  return upperFirst(topics.map(wordsFor).join(', '));
}

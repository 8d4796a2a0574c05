import { isAdjustable, type RuleHeading, type RuleLevels } from '@fisc/formats';
import type { SettableRule } from '../program.js';

/** What breaks each rule that can be set. One with no prefix is an agency's own, under any prefix. */
// prettier-ignore
const words: Readonly<Record<string, string>> = {
  'nacha.field':             'A field is not of its type',
  'nacha.record-length':     'A record runs past column 94',
  'nacha.destination':       "The file's destination is not a routing number",
  'nacha.modifier':          'The file ID modifier is not a capital letter or a digit',
  'nacha.service-class':     'The service class is unknown',
  'nacha.entry-class':       'The standard entry class is unknown',
  'nacha.settlement-day':    'The settlement day is not a day of the year',
  'nacha.transaction-code':  'The transaction code is unknown',
  'nacha.check-digit':       "A routing number's ninth digit is wrong",
  'nacha.direction':         "The batch's service class does not allow the entry",
  'nacha.amount-not-zero':   'A prenote or a zero-dollar entry has an amount',
  'nacha.amount-zero':       'A live entry has no amount',
  'nacha.return-addenda':    'A return gives no reason',
  'nacha.addenda-indicator': "An entry's addenda indicator is wrong",
  'nacha.addenda-count':     'An entry has more or fewer addenda than it should',
  'nacha.addenda-type':      'The addenda type is unknown',
  'nacha.addenda-sequence':  "An addenda's sequence numbers are wrong",
  'nacha.iat-addenda':       'An international entry lacks a mandatory addenda',
  'nacha.return-code':       'The return code is not in the table',
  'nacha.change-code':       'The change code is not in the table',
  'nacha.batch-mismatch':    'A batch control does not repeat its header',
  'nacha.block-count':       'The block count is wrong',

  'ach.disputed-return':     'A return is dishonored or contested',
  'ach.returned-credit':     'A credit has come back',
  'ach.original-trace':      "A return or a change notice lacks its original's trace number",
  'ach.change-amount':       'A change notice has an amount',
  'ach.corrected-data':      "A change notice's corrected data cannot be read",
  'ach.refused-change':      'A change notice is refused',

  'entry-class':             'The batch is not of class CCD',
  'description':             "The batch's description is not the agency's",
  'service-class':           'The batch is not of service class 220',
  'effective-date':          'The batch has no effective date',
  'company':                 'The batch does not name its sender',
  'originator-status':       'The originator status is not 1 or 2',
  'period-ahead':            'The period ends later than the year after the payment',
  'spare-amount':            'The addenda has an amount that is not read',
  'fein':                    "The addenda's FEIN is not 9 digits",
  'fixed-text':              "The addenda lacks the agency's fixed text",
  'verification':            'The verification value is too long',
  'individual-id':           "The entry does not name the addenda's taxpayer",
  'account-number':          'The entry does not give the account number',
  'entry-mark':              "The entry's discretionary data is not the agency's",
  'transaction-code':        'The entry is not for a checking account',
  'taxpayer-name':           'The entry has no name',
  'bank-account-tax':        "The entry is to the agency's account for another tax",
  'debit':                   "A debit's batch is not described as REVERSAL",
};

export function settableAmong(
  rules: readonly RuleHeading[],
  levels: RuleLevels = {},
): SettableRule[] {
  const byCode = new Map(rules.filter(isAdjustable).map((rule) => [rule.code, rule]));
  return [...byCode.values()].map(({ code, level }) => ({
    code,
    description: words[code] ?? words[code.slice(code.indexOf('.') + 1)] ?? code,
    level: levels[code] ?? (level === 'error' ? 'error' : 'warning'),
  }));
}

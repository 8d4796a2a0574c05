import { batchHeader, entryDetail, fileHeader, txpSegments, type RecordLine } from '@fisc/formats';
import { openingLines } from '../ach/program.js';
import type { Source } from '../program.js';
import { readAddenda } from './addenda.js';
import type { BankAccount } from './convention.js';
import { isAgencyEntryId } from './entry-id.js';
import type { Scheme } from './scheme.js';

/**
 * States share numeric codes. So an addenda alone tells the agency only if its code has a letter or
 * its id is a TIN, or if there is no bank account to go by.
 */
function addendaTells(line: RecordLine, scheme: Scheme, hasBank: boolean): boolean {
  const { segment, code, isIdSound, due } = readAddenda(txpSegments([line]), scheme, null, null);
  if (!segment || !code || !isIdSound || due === null) return false;
  const fixed = scheme.elements.filter(({ holds }) => holds === 'fixed');
  if (fixed.length > 0) return fixed.every((each) => segment.get(each).toUpperCase() === each.text);
  return !hasBank || /[A-Z]/.test(code.code) || scheme.convention.taxpayerId.isTin === true;
}

function pointsToAgency(line: RecordLine, scheme: Scheme, banks: readonly BankAccount[]): boolean {
  if (line.layout === fileHeader) {
    return banks.some(({ routing }) => fileHeader.fields.destination.raw(line).includes(routing));
  }
  if (line.layout === batchHeader) {
    return batchHeader.fields.description.read(line) === scheme.convention.batchDescription;
  }
  if (!line.text.startsWith('6')) return addendaTells(line, scheme, banks.length > 0);
  const { account, individualId } = entryDetail.fields;
  const isPaidInto = (bank: BankAccount): boolean =>
    line.text.startsWith(bank.routing, 3) && account.read(line) === bank.account;
  return banks.some(isPaidInto) || isAgencyEntryId(individualId.raw(line), scheme);
}

export async function recognises(source: Source, scheme: Scheme): Promise<boolean> {
  const banks = Object.values(scheme.bankAccounts).flatMap((bank) => bank ?? []);
  const lines = await openingLines(source);
  return lines.slice(0, 50).some((line) => pointsToAgency(line, scheme, banks));
}

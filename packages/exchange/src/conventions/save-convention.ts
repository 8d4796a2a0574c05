import type { IsoDate } from '@fisc/db';
import { command, input, Refusal, showDate, type Books } from '@fisc/ledger';
import { findProgram, programFromConvention, type TxpConvention } from '@fisc/programs';
import { z } from 'zod';
import { sealSetting } from '../agencies/sealed-settings.js';
import { bankAccountWords, codeWords, laterChange } from '../agencies/setting-words.js';
import { knownProgram } from '../agencies/agency-programs.js';
import { changedParts } from './changed-parts.js';
import { conventionDraft, conventionOf } from './draft.js';
import { adoptTaxTypes } from './tax-type-codes.js';

const datedDraft = z.object({ effectiveFrom: input.date, convention: conventionDraft });

async function save(
  books: Books,
  convention: TxpConvention,
  effectiveFrom: IsoDate,
): Promise<string[]> {
  const { id, bankAccounts = {}, taxTypeCodes } = convention;
  const before = knownProgram(books, id, effectiveFrom)?.program.txp?.convention;
  await sealSetting(books, { name: 'convention', subject: id, effectiveFrom, value: convention });
  return [
    ...(before ? changedParts(before, convention) : []),
    ...codeWords(before?.taxTypeCodes ?? [], taxTypeCodes),
    ...bankAccountWords(bankAccounts),
    ...(await adoptTaxTypes(books, programFromConvention(convention).taxTypes)),
    ...laterChange(books, 'convention', id, effectiveFrom),
  ];
}

const isDefined = ({ settings }: Books, id: string): boolean =>
  settings.subjects('convention').includes(id);

/** Makes a new convention one of the agency's programs. */
export const defineConvention = command({
  kind: 'defineConvention',
  input: datedDraft,
  async run(books, { effectiveFrom, convention: draft }) {
    const convention = await conventionOf(books.db, draft);
    const { id, name } = convention;
    if (findProgram(id) || isDefined(books, id)) {
      const whose = findProgram(id) ? 'a built-in program' : "one of the agency's conventions";
      throw new Refusal(
        'ALREADY_EXISTS',
        `This is the id of ${whose}. Choose another.`,
        'convention.id',
      );
    }
    const details = await save(books, convention, effectiveFrom);
    return {
      summary: [`Adds the program ${name} (${id}) from ${showDate(effectiveFrom)}.`, ...details],
    };
  },
});

export const changeConvention = command({
  kind: 'changeConvention',
  input: datedDraft,
  async run(books, { effectiveFrom, convention: draft }) {
    const convention = await conventionOf(books.db, draft);
    if (!isDefined(books, convention.id)) {
      throw new Refusal(
        'NOT_FOUND',
        'The agency has defined no convention with this id.',
        'convention.id',
      );
    }
    const details = await save(books, convention, effectiveFrom);
    const change = `Changes the convention of ${convention.name} for files received from ${showDate(effectiveFrom)}.`;
    return { summary: [change, ...details] };
  },
});

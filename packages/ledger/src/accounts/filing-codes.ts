import { FilingCodeKind, toDateColumn, type Vault } from '@fisc/db';
import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { found, Refusal } from '../actions/refusal.js';
import { lockAccount } from './account.js';
import { maskIfTin } from './tin.js';

interface Kind {
  readonly name: string;
  readonly form: RegExp;
  readonly advice: string;
  /** It is stored only as its hash, and a new one takes the place of the old. */
  readonly isSecret?: boolean;
}

// prettier-ignore
const kinds: Record<FilingCodeKind, Kind> = {
  SIGNATURE_CODE:     { name: 'signature code',     form: /^[\dA-Z]{6}$/,    advice: 'six letters and digits', isSecret: true },
  BEN:                { name: 'BEN',                form: /^\d{8}$/,         advice: 'eight digits',           isSecret: true },
  LICENCE:            { name: 'license number',     form: /^[\dA-Z]{1,20}$/, advice: 'up to 20 letters and digits' },
  CREDIT_CERTIFICATE: { name: 'credit certificate', form: /^\d{12}$/,        advice: 'twelve digits' },
};

/** People write one code with and without hyphens, and in either case. */
function plain(code: string): string {
  return code.replace(/[\s-]/g, '').toUpperCase();
}

export function filingCodeHash(vault: Vault, accountId: bigint, code: string): Buffer<ArrayBuffer> {
  return vault.hash('filing-code', `${accountId} ${plain(code)}`);
}

export const registerFilingCode = command({
  kind: 'registerFilingCode',
  input: z.object({
    accountId: input.id,
    kind: z.enum(FilingCodeKind),
    code: input.text(40),
    validFrom: input.date.nullish(),
    validUntil: input.date.nullish(),
  }),
  async run(books, { accountId, kind, code, validFrom, validUntil }) {
    const { db, agency, vault } = books;
    const { name, form, advice, isSecret } = kinds[kind];
    if (!form.test(plain(code)))
      throw new Refusal('INVALID_INPUT', `A ${name} is ${advice}.`, 'code');
    if (validFrom && validUntil && validUntil < validFrom)
      throw new Refusal('INVALID_INPUT', 'It would end before it starts.', 'validUntil');
    await lockAccount(books, accountId);
    const hash = filingCodeHash(vault, accountId, code);
    const replaced = await db.filingCode.deleteMany({
      where: { accountId, kind, ...(!isSecret && { hash }) },
    });
    // A license number may be made of its holder's FEIN. Files are checked against the hash.
    const shown = isSecret ? null : kind === 'LICENCE' ? maskIfTin(plain(code)) : plain(code);
    await db.filingCode.create({
      data: {
        ...{ agencyId: agency.id, accountId, kind, hash, shown },
        validFrom: validFrom ? toDateColumn(validFrom) : null,
        validUntil: validUntil ? toDateColumn(validUntil) : null,
      },
    });
    const what = shown ? `the ${name} ${shown}` : `a ${name}`;
    return {
      accountId,
      summary: [`Registers ${what}${replaced.count > 0 ? ', in place of the one before' : ''}.`],
    };
  },
});

export const removeFilingCode = command({
  kind: 'removeFilingCode',
  input: z.object({ filingCodeId: input.id }),
  async run({ db }, { filingCodeId: id }) {
    const code = await db.filingCode.findFirst({ where: { id } });
    const { accountId, kind, shown } = found(code, 'code', 'filingCodeId');
    await db.filingCode.delete({ where: { id } });
    return { accountId, summary: [`Removes the ${kinds[kind].name}${shown ? ` ${shown}` : ''}.`] };
  },
});

import { command, input, Refusal, showDate } from '@fisc/ledger';
import type { LevelSettings, Program } from '@fisc/programs';
import { z } from 'zod';
import {
  bankAccountRows,
  bankAccountsOf,
  placesOf,
  refusalAt,
  rows,
  type Places,
} from '../conventions/tables.js';
import { adoptTaxTypes, codeRows, codeTableOf } from '../conventions/tax-type-codes.js';
import { programToSet, type AgencyProgram } from './agency-programs.js';
import { settingsInFull, subjectOf, type ProgramSettings } from './program-settings.js';
import { sealSetting } from './sealed-settings.js';
import {
  bankAccountWords,
  codeWords,
  laterChange,
  maskedNumber,
  ruleWords,
} from './setting-words.js';

const levelRows = rows(
  z.object({ code: z.string(), level: z.enum(['error', 'warning', 'off']) }),
  'code',
);

const request = z.object({
  program: z.string(),
  effectiveFrom: input.date,
  bankAccounts: bankAccountRows.nullish(),
  taxTypeCodes: codeRows.nullish(),
  levels: levelRows.nullish(),
  senders: rows(z.object({ id: z.string().trim(), rules: levelRows }), 'id').nullish(),
  channels: rows(z.object({ code: input.text(40), channel: z.string() }), 'code').nullish(),
});

type Request = z.output<typeof request>;

function levelsOf(given: z.output<typeof levelRows>): LevelSettings['levels'] {
  return Object.fromEntries(given.map(({ code, level }) => [code, level]));
}

function recordsOf({ bankAccounts, levels, senders, channels }: Request): object {
  return {
    ...(bankAccounts && { bankAccounts: bankAccountsOf(bankAccounts) }),
    ...(levels && { levels: levelsOf(levels) }),
    ...(senders && { senders: senders.map(({ id, rules }) => ({ id, rules: levelsOf(rules) })) }),
    ...(channels && {
      channels: Object.fromEntries(channels.map(({ code, channel }) => [code, channel])),
    }),
  };
}

function placesIn({ bankAccounts, levels, senders }: Request): Places {
  const ofRules = (path: string, given: z.output<typeof levelRows>): Places =>
    placesOf(
      path,
      given.map(({ code }) => code),
      '.code',
    );
  return [
    ...placesOf(
      'bankAccounts',
      (bankAccounts ?? []).map(({ name }) => name),
    ),
    ...ofRules('levels', levels ?? []),
    ...(senders ?? []).flatMap(({ rules }, index) => ofRules(`senders.${index}.rules`, rules)),
  ];
}

function refuseStrayParts({ program, origin }: AgencyProgram, parts: readonly string[]): void {
  if (parts.length === 0) throw new Refusal('INVALID_INPUT', 'Give at least one setting.');
  const defaults = settingsInFull({ program });
  for (const part of parts) {
    if (!(part in defaults))
      throw new Refusal('INVALID_INPUT', `${program.name} has no such setting.`, part);
    if (origin === 'own' && part !== 'levels' && part !== 'senders') {
      throw new Refusal(
        'NOT_ALLOWED',
        `This is part of the convention of ${program.name}. Change it there.`,
        part,
      );
    }
  }
}

function checked(program: Program, settings: object, places: Places): ProgramSettings {
  try {
    return settingsInFull({ program, settings });
  } catch (error) {
    // The program lists each fault with its path beneath it.
    const [, message, path = ''] = /✖ (.*)(?:\n\s*→ at (.*))?/.exec(String(error)) ?? [];
    throw message ? refusalAt(path, message, places) : error;
  }
}

function wordsFor(
  part: keyof ProgramSettings,
  current: AgencyProgram,
  after: ProgramSettings,
): string[] {
  const { bankAccounts = {}, taxTypeCodes = [], levels = {}, senders = [], channels = {} } = after;
  const or = (sentences: string[], none: string): string[] =>
    sentences.length > 0 ? sentences : [none];
  switch (part) {
    case 'bankAccounts':
      return bankAccountWords(bankAccounts);
    case 'taxTypeCodes':
      return or(
        codeWords(settingsInFull(current).taxTypeCodes ?? [], taxTypeCodes),
        'No tax type code changes.',
      );
    case 'levels':
      return or(
        ruleWords(current.program, levels, 'every sender'),
        'Every rule has its usual level.',
      );
    case 'senders':
      return or(
        senders.flatMap(({ id, rules }) =>
          ruleWords(current.program, rules, `the sender ${maskedNumber(id)}`),
        ),
        'No sender has levels of its own.',
      );
    case 'channels':
      return or(
        Object.entries(channels).map(
          ([code, channel]) => `The bank's code ${code} counts as "${channel}".`,
        ),
        "Each of the bank's codes has its standard meaning.",
      );
  }
}

/** Each part that is given takes the place of the whole of that part. The others stay as they are. */
export const setProgramSettings = command({
  kind: 'setProgramSettings',
  input: request,
  async run(books, given) {
    const { effectiveFrom } = given;
    const current = programToSet(books, given.program, effectiveFrom);
    const { program } = current;
    const table = given.taxTypeCodes && (await codeTableOf(books.db, given.taxTypeCodes));
    const changes = { ...recordsOf(given), ...(table && { taxTypeCodes: table.taxTypeCodes }) };
    const parts = Object.keys(changes) as (keyof ProgramSettings)[];
    refuseStrayParts(current, parts);
    const after = checked(program, changes, placesIn(given));

    const summary = [
      `Changes the settings of ${program.name} for files received from ${showDate(effectiveFrom)}.`,
    ];
    for (const part of parts) {
      const subject = subjectOf(program.id, part);
      await sealSetting(books, { name: 'program', subject, effectiveFrom, value: after[part] });
      summary.push(
        ...wordsFor(part, current, after),
        ...laterChange(books, 'program', subject, effectiveFrom),
      );
    }
    return { summary: [...summary, ...(await adoptTaxTypes(books, table?.taxTypes ?? []))] };
  },
});

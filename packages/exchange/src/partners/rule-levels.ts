import type { PartnerProgram } from '@fisc/db';
import { command, found, input } from '@fisc/ledger';
import type { LevelSettings, Program } from '@fisc/programs';
import { z } from 'zod';
import { programToSet } from '../agencies/agency-programs.js';
import { lockPartner, placeIn } from './partner.js';

type Levels = LevelSettings['levels'];

const level = z.enum(['error', 'warning', 'off']);
const levelWords = { error: 'an error', warning: 'a warning', off: 'off' };

/** The levels set for a partner, less any whose rule the program no longer has. */
export function partnerLevels({ levels }: PartnerProgram, { rules = [] }: Program): Levels {
  const set = Object.entries(z.record(z.string(), level).parse(levels));
  return Object.fromEntries(set.filter(([code]) => rules.some((rule) => rule.code === code)));
}

/** With no level, the rule goes back to the agency's own. */
export const setPartnerRule = command({
  kind: 'setPartnerRule',
  input: z.object({
    partnerId: input.id,
    program: input.text(100),
    code: input.text(100),
    level: level.nullish(),
  }),
  async run(books, { partnerId, code, ...given }) {
    const partner = await lockPartner(books, partnerId);
    const place = placeIn(partner, given.program);
    const { program } = programToSet(books, given.program, books.today);
    const rule = program.rules?.find((each) => each.code === code);
    found(rule, 'rule that can be set', 'code');
    const others = Object.entries(partnerLevels(place, program)).filter(([each]) => each !== code);
    const levels = { ...Object.fromEntries(others), ...(given.level && { [code]: given.level }) };
    await books.db.partnerProgram.update({ where: { id: place.id }, data: { levels } });
    const state = given.level ? levelWords[given.level] : 'as the agency has it';
    const summary = [`For ${partner.name}, the rule ${code} of ${program.name} is ${state}.`];
    return { partnerId, summary };
  },
});

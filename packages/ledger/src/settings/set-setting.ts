import { toDateColumn, type Prisma } from '@fisc/db';
import { z } from 'zod';
import { command, parseInput } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { found, Refusal } from '../actions/refusal.js';
import { showDate } from '../calendar/dates.js';
import { settingDefinitions, type SettingName } from './definitions.js';

export const setSetting = command({
  kind: 'setSetting',
  input: z.object({
    name: z.enum(Object.keys(settingDefinitions) as SettingName[]),
    subject: input.text(100).nullish(),
    effectiveFrom: input.date,
    value: z.unknown(),
  }),
  async run({ db, agency, actionId }, { name, effectiveFrom, ...given }) {
    const { label, per, value: schema } = settingDefinitions[name];
    const subject = given.subject ?? '';
    if ((per === 'agency') !== (subject === '')) {
      const scope = { agency: 'the whole agency', taxType: 'one tax type', program: 'one program' };
      throw new Refusal('INVALID_INPUT', `The ${label} is set for ${scope[per]}.`, 'subject');
    }
    if (per === 'taxType') {
      found(await db.taxType.findFirst({ where: { slug: subject } }), 'tax type', 'subject');
    }
    const value = parseInput<unknown>(schema, given.value) as Prisma.InputJsonObject;
    await db.setting.create({
      data: {
        agencyId: agency.id,
        name,
        subject,
        effectiveFrom: toDateColumn(effectiveFrom),
        value,
        actionId,
      },
    });
    const what = `${label}${subject && ` for ${subject}`}`;
    return { summary: [`Sets the ${what} from ${showDate(effectiveFrom)}.`] };
  },
});

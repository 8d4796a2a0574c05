import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import { dateAt, showDate } from '../calendar/dates.js';

export const changeAgency = command({
  kind: 'changeAgency',
  input: z.object({ name: input.text(200), timeZone: input.timeZone }),
  async run({ db, agency, now }, { name, timeZone }) {
    const summary = [
      ...(name === agency.name ? [] : [`Renames the agency from ${agency.name} to ${name}.`]),
      ...(timeZone === agency.timeZone
        ? []
        : [
            `Changes its time zone from ${agency.timeZone} to ${timeZone}, where today is ${showDate(dateAt(now, timeZone))}.`,
            'Business dates that are recorded stay as they are, and times show in the new zone.',
            'Expected files fall due by the new clock. The cut-offs for debits and wires keep their own zones.',
          ]),
    ];
    if (summary.length === 0)
      throw new Refusal('ALREADY_DONE', 'The agency has this name and time zone already.');
    await db.agency.update({ where: { id: agency.id }, data: { name, timeZone } });
    return { summary };
  },
});

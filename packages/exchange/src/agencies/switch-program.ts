import { command, input, Refusal, setSetting, showDate } from '@fisc/ledger';
import { z } from 'zod';
import { adoptTaxTypes } from '../conventions/tax-type-codes.js';
import { programToSet } from './agency-programs.js';
import { laterChange } from './setting-words.js';

/** Turns a program on, with its tax types, or off. What it has posted stays. */
export const switchProgram = command({
  kind: 'switchProgram',
  input: z.object({ program: z.string(), isOn: z.boolean(), effectiveFrom: input.date }),
  async run(books, { program: id, isOn, effectiveFrom }) {
    const { program, origin, isOn: wasOn } = programToSet(books, id, effectiveFrom);
    const [state, day] = [isOn ? 'on' : 'off', showDate(effectiveFrom)];
    if (origin === 'standard') {
      throw new Refusal(
        'NOT_ALLOWED',
        `Every agency has ${program.name}: it is always on.`,
        'program',
      );
    }
    if (wasOn === isOn) {
      throw new Refusal(
        'ALREADY_DONE',
        `${program.name} is already ${state} on ${day}.`,
        'effectiveFrom',
      );
    }
    await setSetting.run(books, {
      name: 'programSwitch',
      subject: id,
      effectiveFrom,
      value: { isOn },
    });
    const effects = isOn
      ? await adoptTaxTypes(books, program.taxTypes)
      : ['Its files will not post. Its tax types, its settings and what it has posted all stay.'];
    return {
      summary: [
        `Turns ${program.name} ${state} for files received from ${day}.`,
        ...effects,
        ...laterChange(books, 'programSwitch', id, effectiveFrom),
      ],
    };
  },
});

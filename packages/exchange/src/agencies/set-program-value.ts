import { command, Refusal, showDate } from '@fisc/ledger';
import type { ValuePart } from '@fisc/programs';
import { z } from 'zod';
import { changeHeading, checkedPart, isValue, partInput, partToSet } from './declared-part.js';
import { valueOfPart, withNumbersMasked } from './declared-part.js';
import { sealSetting } from './sealed-settings.js';
import { laterChange } from './setting-words.js';

function shown(value: string | null, { type }: ValuePart): string {
  if (value === null) return 'not set';
  if (type.kind === 'date') return showDate(value);
  return type.kind === 'number' ? value : `"${withNumbersMasked(value)}"`;
}

/** Sets one of a program's declared values. With no value, it goes back to its default. */
export const setProgramValue = command({
  kind: 'setProgramValue',
  input: z.object({ ...partInput, value: z.string().trim().max(1000).nullish() }),
  async run(books, given) {
    const declared = partToSet(books, given);
    if (!isValue(declared))
      throw new Refusal('INVALID_INPUT', `"${declared.part.label}" is a table.`, 'setting');
    const { part, subject, on } = declared;
    const value = checkedPart(declared, given.value, () => 'value') as string | null;
    await sealSetting(books, { name: 'program', subject, effectiveFrom: on, value });
    return {
      summary: [
        changeHeading(declared),
        `It was ${shown(valueOfPart(books, declared), part)}, and is now ${shown(value, part)}.`,
        ...laterChange(books, 'program', subject, on),
      ],
    };
  },
});

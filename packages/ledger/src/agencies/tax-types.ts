import type { TaxType } from '@fisc/db';
import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { found, Refusal } from '../actions/refusal.js';
import { addTaxTypes } from './add-agency.js';

const name = input.text(60).regex(/^.*$/, 'A name is one line.');

const slug = z
  .string()
  .trim()
  .max(60, 'Use at most 60 characters.')
  .regex(/^[a-z][a-z\d]*(-[a-z\d]+)*$/, 'Use small letters, digits and dashes, as in motor-fuel.');

/** Staff tell tax types apart by their names alone. */
function refuseIfNameTaken(others: readonly TaxType[], wanted: string): void {
  const twin = others.find((other) => other.name.toLowerCase() === wanted.toLowerCase());
  if (twin)
    throw new Refusal('ALREADY_EXISTS', `There is already a tax type ${twin.name}.`, 'name');
}

export const addTaxType = command({
  kind: 'addTaxType',
  changesRegister: true,
  input: z.object({ name, slug }),
  async run(books, added) {
    const taxTypes = await books.db.taxType.findMany();
    refuseIfNameTaken(taxTypes, added.name);
    const twin = taxTypes.find((each) => each.slug === added.slug);
    if (twin) throw new Refusal('ALREADY_EXISTS', `Files name ${twin.name} so already.`, 'slug');
    await addTaxTypes(books, [added]);
    return {
      summary: [
        `Adds the tax type ${added.name}, which files name as ${added.slug}. It cannot be removed.`,
        'It starts with the usual due dates and statute, and with no penalty or interest.',
      ],
    };
  },
});

export const renameTaxType = command({
  kind: 'renameTaxType',
  changesRegister: true,
  input: z.object({ taxType: z.string(), name }),
  async run(books, given) {
    const taxTypes = await books.db.taxType.findMany();
    const taxType = found(
      taxTypes.find((each) => each.slug === given.taxType),
      'tax type',
      'taxType',
    );
    if (taxType.name === given.name)
      throw new Refusal('ALREADY_DONE', 'That is its name already.', 'name');
    refuseIfNameTaken(
      taxTypes.filter((each) => each !== taxType),
      given.name,
    );
    await books.db.taxType.update({ where: { id: taxType.id }, data: { name: given.name } });
    return {
      summary: [
        `Renames the tax type ${taxType.name} to ${given.name}, for past periods too.`,
        `Files go on naming it as ${taxType.slug}.`,
      ],
    };
  },
});

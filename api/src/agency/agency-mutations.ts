import { addTaxType, changeAgency, renameTaxType } from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';

const permission = 'CHANGE_SETTINGS';

defineCommand(changeAgency, {
  description: "Changes the agency's name or time zone, at once. Recorded dates stay as they are.",
  permission,
  input: (t) => ({
    name: t.string({ required: true, description: 'Its name.' }),
    timeZone: t.string({ required: true, description: 'Such as `America/Chicago`.' }),
  }),
});

defineCommand(addTaxType, {
  description: 'Adds a tax type, with the usual due dates and statute, and no rates.',
  permission,
  input: (t) => ({
    name: t.string({ required: true, description: 'Its name, such as "Motor Fuel".' }),
    slug: t.string({
      required: true,
      description: 'How files name it, such as `motor-fuel`. It never changes.',
    }),
  }),
});

defineCommand(renameTaxType, {
  description: 'Renames a tax type. Its slug stays.',
  permission,
  input: (t) => ({
    taxType: t.string({ required: true, description: 'The slug of the tax type.' }),
    name: t.string({ required: true, description: 'Its new name.' }),
  }),
});

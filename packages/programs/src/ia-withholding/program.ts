import { rowLimit, type Arrangement, type PositionalRow, type Positions } from '@fisc/formats';
import { inBatches } from '../batches.js';
import type { Program } from '../program.js';
import { positionalChecks } from '../reference/positional.js';
import { clientColumns } from './columns.js';
import { arrangementOf, configurationFor } from './configuration.js';
import { taxType, type ClientColumns } from './filing.js';
import type { Form, FormSettings } from './form.js';
import { readForm } from './read.js';
import { rules } from './rule-book.js';
import { sampleAccounts } from './sample.js';

/** Recognition tries so many of the saved orders. Past that, a filer names the program. */
const ordersTried = 20;

/** These layouts hold no free text and no counts, and have one record type. */
const checksThatCannotFail = ['csv.record-type', 'csv.number', 'csv.characters', 'csv.encoding'];

export function iowaProgram<
  Defined extends ClientColumns,
  Repeated extends Positions,
  Settings extends FormSettings,
>(form: Form<Defined, Repeated, Settings>): Program {
  const { id, name, description, reference, settings, layout, file, edits } = form;
  const savedIn = (given: unknown): FormSettings['configurations'] =>
    (settings.parse(given) as Settings).configurations;
  const isOwn = ({ isAligned, values }: PositionalRow): boolean =>
    isAligned &&
    (values.ben ?? values.permit) !== null &&
    form.telltales.every((key) => values[key] !== null);
  return {
    id,
    name,
    description,
    reference,
    settings,
    taxTypes: [{ slug: taxType, name: 'Withholding' }],
    catalogue: [
      rules['no-configuration'],
      ...edits.map(({ rule }) => rule),
      ...form.otherRules,
      ...positionalChecks.filter(({ code }) => !checksThatCannotFail.includes(code)),
    ],
    async recognises(source, given) {
      const byOrder = new Map<string, Arrangement>([['', {}]]);
      for (const saved of savedIn(given))
        if (saved.fields) byOrder.set(saved.fields, arrangementOf(saved, layout));
      for (const arrangement of [...byOrder.values()].slice(0, 1 + ordersTried))
        if ((await file.firstRows(source, arrangement)).some(isOwn)) return true;
      return false;
    },
    read: (source, context) => inBatches(readForm(form, source, context)),
    inspect(source, range) {
      const saved = configurationFor(range.filer, savedIn(range.settings));
      return file.inspect(source, range, arrangementOf(saved, layout));
    },
    toJson: (source) => file.toJson(source),
    fromJson: file.fromJson,
    sample: (options) => form.sample(options),
    sampleLimit: rowLimit,
    sampleAccounts,
    accountField: clientColumns.permit.name,
  };
}

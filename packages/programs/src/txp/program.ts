import { Findings, inspectNacha } from '@fisc/formats';
import { achBasics } from '../ach/program.js';
import { achCreditChecklist } from '../certification/checklist.js';
import type { Program, TaxTypeDefinition } from '../program.js';
import { settableAmong } from '../settings/rule-words.js';
import type { Settings } from '../settings/schema.js';
import type { AddendaRequest } from './addenda-request.js';
import { buildAddenda, type BuiltAddenda, type RefusedAddenda } from './build-addenda.js';
import { allRulesOf } from './convention-flaws.js';
import type { TxpConvention } from './convention.js';
import { isAgencyEntryId } from './entry-id.js';
import { formOf, type AddendaForm } from './form.js';
import { readTxp, type TxpReading } from './read.js';
import { recognises } from './recognise.js';
import { rulesOf, type TxpRules } from './rules.js';
import { sample } from './sample.js';
import { schemeOf, type Scheme } from './scheme.js';
import { txpSettings, type TxpSettings } from './settings.js';
import { tryAddenda, type AddendaTrial, type TriedAddenda } from './try-addenda.js';
import { writeTxpFile, type TxpFile, type TxpPayment } from './writer.js';

/** What a TXP program can do beside reading files. Each takes the agency's settings for it. */
export interface TxpTools {
  readonly convention: TxpConvention;
  /** What to ask a filer, with the codes and the amounts in words. */
  form(settings?: unknown): AddendaForm;
  /** Reads a pasted segment, or a whole addenda record. */
  tryAddenda(text: string, trial: AddendaTrial): TriedAddenda;
  buildAddenda(request: AddendaRequest, settings?: unknown): BuiltAddenda | RefusedAddenda;
  /** A balanced file from a made-up sender, for the demo and tests. */
  writeFile(file: TxpFile<TxpPayment>, settings?: unknown): Iterable<string>;
}

export interface TxpProgram extends Program {
  readonly settings: Settings<TxpSettings>;
  readonly txp: TxpTools;
}

interface Prepared {
  readonly scheme: Scheme;
  readonly rules: TxpRules;
  readonly settings: TxpSettings;
}

function taxTypesOf({ taxTypes = [], taxTypeCodes }: TxpConvention): TaxTypeDefinition[] {
  const slugs = new Set([
    ...taxTypes.map(({ slug }) => slug),
    ...taxTypeCodes.map(({ taxType }) => taxType),
  ]);
  return [...slugs].map((slug) => {
    const name = slug.charAt(0).toUpperCase() + slug.slice(1).replaceAll('-', ' ');
    return taxTypes.find((each) => each.slug === slug) ?? { slug, name };
  });
}

/** A statement's wires are each read with the same settings, so the last ones are kept ready. */
function preparer(own: Scheme, schema: Settings<TxpSettings>): (given?: unknown) => Prepared {
  let last: { key: string | undefined; prepared: Prepared } | undefined;
  return (given) => {
    const key = JSON.stringify(given);
    if (!last || last.key !== key) {
      const settings = schema.parse(given);
      const scheme = schemeOf(own.convention, own.prefix, settings);
      last = { key, prepared: { scheme, rules: rulesOf(scheme), settings } };
    }
    return last.prepared;
  };
}

function readingOf({ scheme, rules, settings }: Prepared): TxpReading {
  const levels = { ...scheme.convention.levels, ...settings.levels };
  return { scheme, rules, findings: new Findings(levels, settings.senders) };
}

/**
 * The program for a convention that `parseConvention` has passed. The prefix starts the codes of the
 * rules that differ from one agency to the next.
 */
export function programFromConvention(
  convention: TxpConvention,
  { prefix = 'txp' } = {},
): TxpProgram {
  const own = schemeOf(convention, prefix);
  const rules = allRulesOf(own);
  const settings = txpSettings(own, rules);
  const prepare = preparer(own, settings);
  return {
    ...achBasics,
    id: convention.id,
    name: convention.name,
    description: convention.description ?? 'Tax payments, as CCD+ with TXP addenda.',
    taxTypes: taxTypesOf(convention),
    settings,
    rules: settableAmong(rules, convention.levels),
    checklist: achCreditChecklist,
    accountField: convention.entryId?.accountNumber ? 'Identification number' : 'Taxpayer ID',
    returnAfterDays: convention.returnAfterDays ?? achBasics.returnAfterDays,
    recognises: (source, given) => recognises(source, given ? prepare(given).scheme : own),
    read: (source, context) => readTxp(source, context, readingOf(prepare(context.settings))),
    inspect: (source, range) =>
      inspectNacha(source, range, {
        elements: own.elements,
        isPublicId: (id) => isAgencyEntryId(id, own),
      }),
    sample: (options) => sample(options, own),
    txp: {
      convention,
      form: (given) => formOf(prepare(given).scheme),
      tryAddenda: (text, trial) => tryAddenda(text, trial, readingOf(prepare(trial.settings))),
      buildAddenda: (request, given) => buildAddenda(request, prepare(given).scheme),
      writeFile: (file, given) => writeTxpFile(file, prepare(given).scheme),
    },
  };
}

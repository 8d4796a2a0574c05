import { administratorCodes } from '../al-onespot/codes.js';
import { declareSettings, type SettingRow } from '../settings/declared.js';
import { choiceOf, textLike, valueTypes, type ValueType } from '../settings/value-types.js';
import { feeTaxTypes, localRateTypes, localTaxTypes } from './codes.js';

/** The administrator of a locality whose taxes the agency keeps. */
export const stateAdministrator = 'STATE';

const code = textLike(/^\d{4}$/, 'the four digits of a locality code');

const threeDecimals = textLike(
  /^\d{1,3}(\.\d{1,3})?$/,
  'a number with up to three decimals, as in 3.5',
);

/** The return export has room for no more than this. */
const rate: ValueType = {
  ...threeDecimals,
  kind: 'number',
  read: (text) => threeDecimals.read(text.replace(/^\./, '0.').replace(/(\.\d{3})0+$/, '$1')),
};

const taxType = { label: 'Tax type', type: choiceOf(...Object.keys(localTaxTypes)) };
const anyLocality = { label: 'Locality', type: code, isOptional: true };
const from = { label: 'From', type: valueTypes.date };
const { percent, dollars } = valueTypes;

function rateProblem({ rateType = '', rate, pjRate }: SettingRow): string | undefined {
  if (feeTaxTypes[rateType] || Math.max(Number(rate), Number(pjRate)) <= 100) return undefined;
  return `The rate of ${rateType} is a percentage. Write 100 or less.`;
}

export const localSettings = declareSettings({
  localities: {
    label: 'Localities',
    help: `Each city and county, and who administers its taxes from a date. Any but ${stateAdministrator} gets the daily exports.`,
    columns: {
      code: { label: 'Code', type: code },
      name: { label: 'Name', type: valueTypes.words },
      kind: { label: 'Kind', type: choiceOf('city', 'county') },
      administrator: {
        label: 'Administrator',
        type: choiceOf(stateAdministrator, ...administratorCodes),
      },
      from,
    },
    key: ['code', 'from'],
    initial: [],
  },
  rates: {
    label: 'Rates',
    help: 'The percentage, or for a fee the dollars, for periods that end on or after a date. A city may have a lower rate for its police jurisdiction.',
    columns: {
      locality: { label: 'Locality', type: code },
      taxType,
      rateType: { label: 'Rate type', type: choiceOf(...Object.keys(localRateTypes)) },
      from,
      rate: { label: 'Rate', type: rate },
      pjRate: { label: 'PJ rate', type: rate, isOptional: true },
    },
    key: ['locality', 'taxType', 'rateType', 'from'],
    initial: [],
    check: rateProblem,
  },
  discounts: {
    label: 'Discounts',
    help: "What a return that is on time keeps of a locality's tax of one type: a percentage of the first so many dollars, and another of the rest. A blank locality or tax type stands for all that have no row.",
    columns: {
      locality: anyLocality,
      taxType: { ...taxType, isOptional: true },
      from,
      firstDollars: { label: 'First dollars', type: dollars },
      firstPercent: { label: 'First percent', type: percent },
      restPercent: { label: 'Rest percent', type: percent },
      cap: { label: 'Cap', type: dollars, isOptional: true },
    },
    key: ['locality', 'taxType', 'from'],
    initial: [],
  },
  penalties: {
    label: 'Penalties',
    help: "What a late return adds to a locality's tax, for filing late and for paying late. A blank locality stands for all that have no row.",
    columns: {
      locality: anyLocality,
      from,
      filingPercent: { label: 'Filing percent', type: percent },
      filingMinimum: { label: 'Filing minimum', type: dollars, isOptional: true },
      paymentPercent: { label: 'Payment percent', type: percent },
    },
    key: ['locality', 'from'],
    initial: [],
  },
  interest: {
    label: 'Interest',
    help: 'The yearly rate of simple interest on late tax, for the days from a date. A blank locality stands for all that have no row.',
    columns: {
      locality: anyLocality,
      from,
      annualPercent: { label: 'Annual percent', type: percent },
    },
    key: ['locality', 'from'],
    initial: [],
  },
});

type Tables = typeof localSettings.parts;

export type RowOf<Table extends keyof Tables> = SettingRow<keyof Tables[Table]['columns'] & string>;
export type Locality = RowOf<'localities'>;

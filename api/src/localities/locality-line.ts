import { maskIfTin, sum } from '@fisc/ledger';
import { feeTaxTypes, localRateTypes, localTaxTypes } from '@fisc/programs';
import { defineRecord } from '../graphql/records.js';
import { containing, filter } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';

const names: Readonly<Record<string, string>> = { ...localTaxTypes, ...localRateTypes };

function computed(description: string): { type: 'Money'; nullable: true; description: string } {
  return {
    type: 'Money',
    nullable: true,
    description: `${description} Null if no rates were set.`,
  };
}

defineRecord('LocalityLine', {
  description: "One locality's tax of one type, at one rate, on a return.",
  permission: 'READ_LEDGER',
  links: {
    taxReturn: { to: 'TaxReturn', by: 'returnId', description: 'Its return.' },
    export: {
      to: 'LocalityExport',
      by: 'exportId',
      nullable: true,
      description: 'The export that holds it, once one does.',
    },
  },
  fields: (t) => ({
    localityCode: t.exposeString('locality', { description: 'The code of its city or county.' }),
    localityName: t.exposeString('localityName', {
      nullable: true,
      description: 'Its name at the time. Null if no localities were set.',
    }),
    administrator: t.exposeString('administrator', {
      nullable: true,
      description: 'Who administered it, such as `STATE`. Null if no localities were set.',
    }),
    jurisdictionAccount: t.string({
      nullable: true,
      description:
        "The taxpayer's number with a self-administered locality. It is masked if it could be a TIN.",
      resolve: ({ jurisdictionAccount }) => jurisdictionAccount && maskIfTin(jurisdictionAccount),
    }),
    taxType: t.exposeString('taxType', { description: 'Such as `ST`.' }),
    taxTypeName: t.string({
      description: 'That in words.',
      resolve: ({ taxType }) => names[taxType] ?? taxType,
    }),
    rateType: t.exposeString('rateType', { description: 'Such as `GENER`.' }),
    rateTypeName: t.string({
      description: 'That in words.',
      resolve: ({ rateType }) => names[rateType] ?? rateType,
    }),
    isFee: t.boolean({
      description: 'Whether its rate is dollars for each unit, and not a percentage.',
      resolve: ({ rateType }) => rateType in feeTaxTypes,
    }),
    isPoliceJurisdiction: t.exposeBoolean('isPoliceJurisdiction', {
      description: "Whether it is at a city's police jurisdiction rate.",
    }),
    gross: t.expose('gross', { type: 'Money', description: 'The gross amount.' }),
    deductions: t.expose('deductions', {
      type: 'Money',
      description: 'What is not taxed of that.',
    }),
    taxable: t.field({
      type: 'Money',
      description: 'The gross amount less deductions.',
      resolve: ({ gross, deductions }) => gross - deductions,
    }),
    units: t.exposeInt('units', { description: 'Vehicles withdrawn, or room nights.' }),
    rate: t.exposeString('rate', {
      nullable: true,
      description: 'The percentage or the fee. Null if no rates were set.',
    }),
    tax: t.expose('tax', computed('The tax at that rate.')),
    discount: t.expose('discount', computed('What it keeps for being on time.')),
    penalty: t.field({
      ...computed('Both penalties.'),
      resolve: ({ filingPenalty, paymentPenalty }) =>
        filingPenalty === null ? null : filingPenalty + (paymentPenalty ?? 0n),
    }),
    filingPenalty: t.expose('filingPenalty', computed('The penalty for filing late.')),
    paymentPenalty: t.expose('paymentPenalty', computed('The penalty for paying late.')),
    interest: t.expose('interest', computed('Interest up to the day of filing.')),
    totalDue: t.expose('totalDue', computed('Tax less discount, plus penalties and interest.')),
    credit: t.expose('credit', computed('Its part of the credit that the return claims.')),
    paid: t.field({
      ...computed('Its shares of payments, as of the last exports.'),
      resolve: async ({ id, totalDue }, _, { rows }) =>
        totalDue === null
          ? null
          : sum((await rows.all('LocalityShare', 'lineId', id)).map(({ amount }) => amount)),
    }),
  }),
});

const lines = defineList('LocalityLine', {
  permission: 'READ_LEDGER',
  sums: 'totalDue',
  orders: {
    ...byArrival,
    ...sortedBy('LOCALITY', 'locality', 'locality code'),
    ...sortedBy('TAX_TYPE', 'taxType', 'tax type code'),
  },
  filters: {
    search: filter('String', "Part of the locality's code or name.", (text) => ({
      OR: [{ locality: containing(text) }, { localityName: containing(text) }],
    })),
  },
});

lines.addTo('TaxReturn', 'localityLines', {
  by: 'returnId',
  description: 'Its lines for cities and counties.',
  defaults: { orderBy: 'OLDEST' },
});

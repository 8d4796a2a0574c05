import type { SettingValue } from '../settings/definitions.js';

export interface NewTaxType {
  readonly slug: string;
  readonly name: string;
  /** What its program's guide gives, in place of the usual. */
  readonly defaults?: Readonly<Partial<Record<'dueDates' | 'penalties', object>>>;
}

export const commonTaxTypes: readonly NewTaxType[] = [
  { slug: 'withholding', name: 'Withholding' },
  { slug: 'sales', name: 'Sales' },
  { slug: 'corporate', name: 'Corporate' },
  { slug: 'unemployment', name: 'Unemployment' },
  { slug: 'tobacco', name: 'Tobacco' },
  { slug: 'motor-fuel', name: 'Motor Fuel' },
  { slug: 'individual-income', name: 'Individual Income' },
];

/** The effective date of a new agency's settings: before any date that Fisc accepts. */
export const always = '1900-01-01';

const endOfNextMonth = { monthsAfter: 1, day: 31 };
const twentieth = { monthsAfter: 1, day: 20 };
const fourthMonth = { monthsAfter: 4, day: 15 };

const dueDates: Record<string, Partial<SettingValue<'dueDates'>>> = {
  corporate: { annual: fourthMonth },
  fiduciary: { annual: fourthMonth },
  'individual-income': { annual: fourthMonth },
  'motor-fuel': { monthly: twentieth, quarterly: twentieth },
};

/** Rates are left out: they differ too much between agencies for any default to be honest. */
export function taxTypeDefaults(slug: string): {
  dueDates: SettingValue<'dueDates'>;
  statute: SettingValue<'statute'>;
} {
  const usual = { monthly: endOfNextMonth, quarterly: endOfNextMonth, annual: endOfNextMonth };
  return { dueDates: { ...usual, ...dueDates[slug] }, statute: { years: 3 } };
}

export const agencyDefaults: {
  applicationOrder: SettingValue<'applicationOrder'>;
  approvalLimits: SettingValue<'approvalLimits'>;
} = {
  applicationOrder: { order: ['TAX', 'PENALTY', 'INTEREST'] },
  approvalLimits: { refund: '1000.00', waiver: '500.00' },
};

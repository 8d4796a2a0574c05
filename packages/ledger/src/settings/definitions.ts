import { z } from 'zod';
import * as input from '../actions/inputs.js';
import { achOriginator, debitRules, timeOfDay, wireCutOff } from './ach.js';
import { expectedFiles } from './expected-files.js';

// Values are stored as JSON, so money is in dollars and rates are percentages, both as text.
const dollars = z.string().regex(/^\d{1,12}(\.\d{1,2})?$/, 'Give dollars, as in 50.00.');
const percent = z
  .string()
  .regex(/^(100|\d{1,2}(\.\d{1,6})?)$/, 'Give a percentage from 0 to 100, as in 0.5.');

/** Day 31 is any month's last. */
const dueDay = z.object({ monthsAfter: z.int().min(1).max(24), day: z.int().min(1).max(31) });

export const liabilityKinds = ['TAX', 'PENALTY', 'INTEREST'] as const;
export type LiabilityKind = (typeof liabilityKinds)[number];

const failure = z.enum(['LATE_PAYMENT', 'LATE_FILING', 'EITHER']);
const penaltyRule = z.discriminatedUnion('method', [
  z.object({ method: z.literal('PERCENT_PER_MONTH'), failure, percent, capPercent: percent }),
  z.object({ method: z.literal('FLAT_PER_DAY'), failure, amount: dollars, cap: dollars }),
  z.object({ method: z.literal('GREATER_OF'), failure, amount: dollars, percent }),
]);
export type PenaltyRule = z.infer<typeof penaltyRule>;

const sealedValue = z.object({ sealed: z.base64() });
/** A table's rows are kept in a sealed file, so that loading the settings does not read them. */
const sealedTable = z.object({ fileId: z.string().regex(/^\d+$/), rowCount: z.int().min(0) });

/** All that an agency sets. `per` says what a setting's subject is. */
export const settingDefinitions = {
  dueDates: {
    label: 'due-date rule',
    per: 'taxType',
    value: z.object({ monthly: dueDay, quarterly: dueDay, annual: dueDay }),
  },
  penalties: {
    label: 'penalty rule',
    per: 'taxType',
    value: z.object({ rules: z.array(penaltyRule).max(5) }),
  },
  interest: {
    label: 'interest rate',
    per: 'taxType',
    value: z.object({ method: z.enum(['SIMPLE', 'COMPOUND_DAILY']), annualPercent: percent }),
  },
  statute: {
    label: 'statute of limitations',
    per: 'taxType',
    value: z.object({ years: z.int().min(1).max(99) }),
  },
  stateHolidays: {
    label: 'list of state holidays',
    per: 'agency',
    value: z.object({
      days: z.array(z.object({ date: input.date, name: input.text(100) })).max(1000),
    }),
  },
  applicationOrder: {
    label: 'order of application',
    per: 'agency',
    value: z.object({
      order: z
        .array(z.enum(liabilityKinds))
        .refine(
          (kinds) => kinds.length === 3 && new Set(kinds).size === 3,
          'Name tax, penalty and interest once each.',
        ),
    }),
  },
  approvalLimits: {
    label: 'approval limit',
    per: 'agency',
    value: z.object({ refund: dollars, waiver: dollars }),
  },
  achOriginator: { label: 'ACH originator', per: 'agency', value: achOriginator },
  wireCutOff: { label: 'cut-off for wires', per: 'agency', value: wireCutOff },
  debitRules: { label: 'set of debit rules', per: 'agency', value: debitRules },
  expectedFiles: { label: 'list of expected files', per: 'agency', value: expectedFiles },
  localityExportTimes: {
    label: "timetable of localities' exports",
    per: 'agency',
    value: z
      .object({ returnsTime: timeOfDay, paymentsTime: timeOfDay })
      .refine(({ returnsTime, paymentsTime }) => returnsTime <= paymentsTime, {
        error: 'Payments cannot go before the returns that they pay.',
        path: ['paymentsTime'],
      }),
  },
  /** The ledger knows no program, so whoever sets one of these two checks its value and seals it. */
  program: { label: 'program setting', per: 'program', value: z.union([sealedValue, sealedTable]) },
  convention: { label: 'TXP convention', per: 'program', value: sealedValue },
  programSwitch: {
    label: 'program switch',
    per: 'program',
    value: z.object({ isOn: z.boolean() }),
  },
} as const;

export type SettingName = keyof typeof settingDefinitions;
export type SettingValue<N extends SettingName> = z.infer<(typeof settingDefinitions)[N]['value']>;

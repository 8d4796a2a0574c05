import { cycleState, runDebitCycle, type CycleState, type OpenDay } from '@fisc/exchange';
import { defineCommand } from '../actions/mutation.js';
import { builder } from '../graphql/builder.js';
import { OutboundFormatType } from '../outbound/outbound-file.js';
import { defineSetting } from '../settings/define-setting.js';

const OpenDayType = builder.objectRef<OpenDay>('OpenDay').implement({
  description: 'The first banking day that can still take a debit of one format.',
  fields: (t) => ({
    format: t.expose('format', { type: OutboundFormatType, description: 'The format.' }),
    day: t.expose('day', { type: 'Date', description: 'The day.' }),
    cutOff: t.expose('cutOff', {
      type: 'DateTime',
      description: 'When it closes, and its file is written.',
    }),
  }),
});

const DebitCycle = builder.objectRef<CycleState>('DebitCycle').implement({
  description: 'Where the daily cycle of debits stands.',
  fields: (t) => ({
    hasOriginator: t.exposeBoolean('hasOriginator', {
      description: 'Whether `achOriginator` is set. No file is written without it.',
    }),
    firstOpenDay: t.field({
      type: 'Date',
      nullable: true,
      description: 'The first banking day that can still take a debit. Null without `debitRules`.',
      resolve: ({ open }) => open?.day,
    }),
    cutOff: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When that day closes, and its file is written.',
      resolve: ({ open }) => open?.cutOff,
    }),
    openDays: t.field({
      type: [OpenDayType],
      description: 'The same two for each format that the agency sends, NACHA first.',
      resolve: ({ openDays }) => openDays,
    }),
  }),
});

builder.queryField('debitCycle', (t) =>
  t.field({
    type: DebitCycle,
    description: 'Where the daily cycle of debits stands.',
    authScopes: { permission: 'READ_LEDGER' },
    resolve: (_, __, { ledger }) => cycleState(ledger),
  }),
);

defineCommand(runDebitCycle, {
  description:
    "Does the daily job's work at once: writes a file that is due, and posts what has settled.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    beforeCutOff: t.boolean({
      description: "Writes the next banking day's file now, after which that day takes no more.",
    }),
  }),
});

const about = {
  cutOffTime: { description: 'Such as `20:00`, on the banking day before a debit settles.' },
  cutOffZone: { description: 'The zone of that time, such as `America/New_York`.' },
  businesses: { description: 'How many calendar days ahead a business may schedule.' },
  individuals: { description: 'How many calendar days ahead an individual may schedule.' },
  prenoteWait: { description: 'The banking days from a prenote to the first debit.' },
};

defineSetting('debitRules', {
  what: 'how late and how far ahead a debit can be scheduled',
  fields: (t) => ({
    cutOffTime: t.exposeString('cutOffTime', about.cutOffTime),
    cutOffZone: t.exposeString('cutOffZone', about.cutOffZone),
    daysAheadForBusinesses: t.exposeInt('daysAheadForBusinesses', about.businesses),
    daysAheadForIndividuals: t.exposeInt('daysAheadForIndividuals', about.individuals),
    prenoteWait: t.exposeInt('prenoteWait', about.prenoteWait),
  }),
  input: (t) => ({
    cutOffTime: t.string({ required: true, ...about.cutOffTime }),
    cutOffZone: t.string({ required: true, ...about.cutOffZone }),
    daysAheadForBusinesses: t.int({ required: true, ...about.businesses }),
    daysAheadForIndividuals: t.int({ required: true, ...about.individuals }),
    prenoteWait: t.int({ required: true, ...about.prenoteWait }),
  }),
});

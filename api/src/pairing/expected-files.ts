import { expectedFilesOn, setExpectedFiles } from '@fisc/exchange';
import type { ExpectedFile, ExpectedStatus } from '@fisc/exchange';
import { todayOf, type Expectation, type weekdays } from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { ProgramType } from '../agency/programs.js';
import { veryCostly } from '../graphql/budget.js';
import { builder, defineEnum } from '../graphql/builder.js';
import { effectiveFromInput, exposeSetting } from '../settings/define-setting.js';

const DueDays = defineEnum<Expectation['days']>('DueDays', 'The days on which a file is due.', {
  BANKING_DAYS: 'Monday to Friday, but for the holidays of the Federal Reserve.',
  WEEKDAYS: 'The days in `weekdays`, holidays too.',
  DAYS_OF_MONTH: 'The days in `daysOfMonth`, each rolled forward to a banking day.',
});

const Weekday = defineEnum<(typeof weekdays)[number]>('Weekday', 'A day of the week.', {
  SUNDAY: 'Sunday.',
  MONDAY: 'Monday.',
  TUESDAY: 'Tuesday.',
  WEDNESDAY: 'Wednesday.',
  THURSDAY: 'Thursday.',
  FRIDAY: 'Friday.',
  SATURDAY: 'Saturday.',
});

const description = 'That one file of a program is due on certain days.';
const about = {
  program: { description: "The program's id." },
  days: { type: DueDays, description: 'Which days.' },
  weekdays: { description: 'For `WEEKDAYS`.' },
  daysOfMonth: { description: "For `DAYS_OF_MONTH`. 31 is any month's last." },
  dueBy: { description: "The time on the agency's clock, as in 16:00." },
};

const ExpectationType = builder.objectRef<Expectation>('Expectation').implement({
  description,
  fields: (t) => ({
    program: t.exposeString('program', about.program),
    days: t.expose('days', about.days),
    weekdays: t.expose('weekdays', { type: [Weekday], nullable: true, ...about.weekdays }),
    daysOfMonth: t.exposeIntList('daysOfMonth', { nullable: true, ...about.daysOfMonth }),
    dueBy: t.exposeString('dueBy', about.dueBy),
  }),
});

const ExpectationInput = builder.inputType('ExpectationInput', {
  description,
  fields: (t) => ({
    program: t.string({ required: true, ...about.program }),
    days: t.field({ required: true, ...about.days }),
    weekdays: t.field({ type: [Weekday], ...about.weekdays }),
    daysOfMonth: t.intList(about.daysOfMonth),
    dueBy: t.string({ required: true, ...about.dueBy }),
  }),
});

exposeSetting('expectedFiles', {
  what: 'which files are due, on which days and by what time',
  fields: (t) => ({
    files: t.expose('files', { type: [ExpectationType], description: 'One for each file.' }),
  }),
});

defineCommand(setExpectedFiles, {
  description: 'Sets, from a date, which files are due, on which days and by what time.',
  permission: 'CHANGE_SETTINGS',
  input: (t) => ({
    effectiveFrom: t.field(effectiveFromInput),
    files: t.field({
      type: [ExpectationInput],
      required: true,
      description: 'The whole list, which replaces the one before.',
    }),
  }),
});

const StatusType = defineEnum<ExpectedStatus>('ExpectedStatus', 'Whether a due file has come.', {
  CAME: 'It came in time.',
  CAME_LATE: 'It came that day, after its time.',
  DUE: 'It has not come, and there is still time.',
  LATE: 'It has not come, or was rejected, and its time is past.',
});

const ExpectedFileType = builder.objectRef<ExpectedFile>('ExpectedFile').implement({
  description: 'One file that is due on one day.',
  fields: (t) => ({
    program: t.expose('program', { type: ProgramType, description: 'Its program.' }),
    dueAt: t.expose('dueAt', { type: 'DateTime', description: 'When it is due.' }),
    status: t.expose('status', { type: StatusType, description: 'Whether it has come.' }),
    transmission: t.expose('transmission', {
      type: 'Transmission',
      nullable: true,
      description: 'The file that came. While none has, the last that was rejected or set aside.',
    }),
  }),
});

builder.queryField('expectedFiles', (t) =>
  t.field({
    type: [ExpectedFileType],
    description: 'The files that are due on a day, the earliest first.',
    authScopes: { permission: 'READ_TRANSMISSIONS' },
    extensions: veryCostly,
    args: { day: t.arg({ type: 'Date', description: 'Today, unless given.' }) },
    resolve: (_, { day }, { ledger }) => expectedFilesOn(ledger, day ?? todayOf(ledger)),
  }),
);

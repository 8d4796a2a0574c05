import type { IsoDate } from '@fisc/db';
import { addDays, federalReserveHoliday } from '@fisc/ledger';
import { costly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { clientError } from '../graphql/errors.js';
import { isoDate } from '../graphql/scalars.js';
import { defineSetting } from './define-setting.js';

const dueDay = {
  type: 'When a return falls due, before it rolls to the next business day.',
  monthsAfter: "How many months after the period's last: 1 is the next.",
  day: "The day of that month. 31 is any month's last.",
};

const DueDay = builder.objectRef<{ monthsAfter: number; day: number }>('DueDay').implement({
  description: dueDay.type,
  fields: (t) => ({
    monthsAfter: t.exposeInt('monthsAfter', { description: dueDay.monthsAfter }),
    day: t.exposeInt('day', { description: dueDay.day }),
  }),
});

const DueDayInput = builder.inputType('DueDayInput', {
  description: dueDay.type,
  fields: (t) => ({
    monthsAfter: t.int({ required: true, description: dueDay.monthsAfter }),
    day: t.int({ required: true, description: dueDay.day }),
  }),
});

defineSetting('dueDates', {
  what: "when a tax type's returns fall due",
  fields: (t) => ({
    monthly: t.expose('monthly', { type: DueDay, description: 'For a month.' }),
    quarterly: t.expose('quarterly', { type: DueDay, description: 'For a quarter.' }),
    annual: t.expose('annual', { type: DueDay, description: 'For a year.' }),
  }),
  input: (t) => ({
    monthly: t.field({ type: DueDayInput, required: true, description: 'For a month.' }),
    quarterly: t.field({ type: DueDayInput, required: true, description: 'For a quarter.' }),
    annual: t.field({ type: DueDayInput, required: true, description: 'For a year.' }),
  }),
});

interface Holiday {
  readonly date: IsoDate;
  readonly name: string;
}

const HolidayType = builder.objectRef<Holiday>('Holiday').implement({
  description: 'A day on which nothing falls due.',
  fields: (t) => ({
    date: t.expose('date', { type: 'Date', description: 'The day.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
  }),
});

const HolidayInput = builder.inputType('HolidayInput', {
  description: 'A day on which nothing falls due.',
  fields: (t) => ({
    date: t.field({ type: 'Date', required: true, description: 'The day.' }),
    name: t.string({ required: true, description: 'Its name.' }),
  }),
});

defineSetting('stateHolidays', {
  what: "the state's own holidays",
  fields: (t) => ({
    days: t.expose('days', { type: [HolidayType], description: 'The holidays.' }),
  }),
  input: (t) => ({
    days: t.field({
      type: [HolidayInput],
      required: true,
      description: 'The whole list, which replaces the one before.',
    }),
  }),
});

function federalReserveHolidaysOf(year: number): Holiday[] {
  const first = `${year}-01-01`;
  if (!isoDate.safeParse(first).success)
    throw clientError('BAD_USER_INPUT', 'Give a year from 1900 to 2199.');
  const holidays: Holiday[] = [];
  for (let date = first; date <= `${year}-12-31`; date = addDays(date, 1)) {
    const name = federalReserveHoliday(date);
    if (name) holidays.push({ date, name });
  }
  return holidays;
}

builder.queryField('federalReserveHolidays', (t) =>
  t.field({
    type: [HolidayType],
    description: 'The holidays that the Federal Reserve observes in a year.',
    authScopes: { permission: 'READ_AGENCY' },
    extensions: costly,
    args: { year: t.arg.int({ required: true, description: 'The year.' }) },
    resolve: (_, { year }) => federalReserveHolidaysOf(year),
  }),
);

import { action } from '../actions/action';
import { TextField, WholeNumberField } from '../actions/fields';
import { Row } from '../actions/layout';
import { showCount } from '../display/counts';
import * as api from '../generated/graphql';
import { settingChange, type ValueOf } from '../settings/change';
import type { Setting } from '../settings/setting-view';

const fields = (
  <>
    <Row>
      <TextField
        name="cutOffTime"
        label="Cut-off time"
        description="On a 24-hour clock, as 20:00."
      />
      <TextField name="cutOffZone" label="Time zone" description="Such as America/New_York." />
    </Row>
    <Row>
      <WholeNumberField name="daysAheadForBusinesses" label="Days ahead for businesses" />
      <WholeNumberField name="daysAheadForIndividuals" label="Days ahead for individuals" />
    </Row>
    <WholeNumberField name="prenoteWait" label="Banking days from a prenote to the first debit" />
  </>
);

export const debitRules: Setting<ValueOf<'debitRules'>> = {
  explanation:
    'A debit must be scheduled before the cut-off on the banking day before it settles. That day’s file is then written.',
  perTaxType: false,
  columns: [
    { header: 'Cut-Off', cell: (rules) => `${rules.cutOffTime} ${rules.cutOffZone}` },
    {
      header: 'Businesses',
      cell: (rules) => `${showCount(rules.daysAheadForBusinesses, 'day')} ahead`,
    },
    {
      header: 'Individuals',
      cell: (rules) => `${showCount(rules.daysAheadForIndividuals, 'day')} ahead`,
    },
    { header: 'Prenote Wait', cell: (rules) => showCount(rules.prenoteWait, 'banking day') },
  ],
  change: (current) =>
    action(api.SetDebitRulesDocument, {
      ...settingChange('Change debit rules', undefined, fields),
      initial: (today) => ({
        effectiveFrom: today,
        cutOffTime: current?.cutOffTime,
        cutOffZone: current?.cutOffZone,
        daysAheadForBusinesses: current?.daysAheadForBusinesses,
        daysAheadForIndividuals: current?.daysAheadForIndividuals,
        prenoteWait: current?.prenoteWait,
      }),
    }),
};

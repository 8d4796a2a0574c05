import { action } from '../actions/action';
import { TextField } from '../actions/fields';
import { Row } from '../actions/layout';
import { SetWireCutOffDocument } from '../generated/graphql';
import { settingChange, type ValueOf } from '../settings/change';
import type { Setting } from '../settings/setting-view';

const fields = (
  <Row>
    <TextField name="time" label="Cut-off time" description="On a 24-hour clock, as 14:00." />
    <TextField name="zone" label="Time zone" description="Such as America/Chicago." />
  </Row>
);

export const wireCutOff: Setting<ValueOf<'wireCutOff'>> = {
  explanation: 'A wire that arrives after the cut-off counts as paid on the next business day.',
  perTaxType: false,
  columns: [{ header: 'Cut-Off', cell: ({ time, zone }) => `${time} ${zone}` }],
  change: (current) =>
    action(SetWireCutOffDocument, {
      ...settingChange('Change wire cut-off', undefined, fields),
      initial: (today) => ({ effectiveFrom: today, time: current?.time, zone: current?.zone }),
    }),
};

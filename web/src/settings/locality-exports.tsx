import { action } from '../actions/action';
import { TextField } from '../actions/fields';
import { Row } from '../actions/layout';
import { SetLocalityExportTimesDocument } from '../generated/graphql';
import { settingChange, type ValueOf } from './change';
import type { Setting } from './setting-view';

const fields = (
  <Row>
    <TextField name="returnsTime" label="Returns at" description="Central Time, as 16:00." />
    <TextField name="paymentsTime" label="Payments at" description="No earlier than returns." />
  </Row>
);

export const localityExportTimes: Setting<ValueOf<'localityExportTimes'>> = {
  explanation:
    'When each weekday’s files are written for self-administered localities, in Central Time. Until this is set, the guide’s times hold: 16:00 for returns and 16:35 for payments.',
  perTaxType: false,
  columns: [
    { header: 'Returns', cell: ({ returnsTime }) => returnsTime },
    { header: 'Payments', cell: ({ paymentsTime }) => paymentsTime },
  ],
  change: (current) =>
    action(SetLocalityExportTimesDocument, {
      ...settingChange('Change export times', undefined, fields),
      initial: (today) => ({
        effectiveFrom: today,
        returnsTime: current?.returnsTime,
        paymentsTime: current?.paymentsTime,
      }),
    }),
};

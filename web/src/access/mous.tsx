import type { ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { ActionButton } from '../actions/action-buttons';
import { DateField, TextField, TickField } from '../actions/fields';
import { Row } from '../actions/layout';
import { Panel } from '../display/panel';
import * as api from '../generated/graphql';
import { ShortList } from '../lists/short-list';
import { useViewer } from '../session/viewer';
import { CodesField, TicksField } from './fields';
import { mouStatuses } from './words';

type Mou = api.AccessQuery['mous'][number];

const permission = 'MANAGE_ACCESS';

function MouFields(): ReactNode {
  return (
    <>
      <TextField name="name" label="Name" />
      <Row>
        <DateField name="startsOn" label="First day" />
        <DateField name="endsOn" label="Last day" optional />
      </Row>
      <TicksField
        name="taxTypes"
        label="Tax types"
        description="With nothing ticked, it covers all."
        optional
        choices={useViewer().taxTypes}
      />
      <CodesField
        name="localities"
        label="Locality codes"
        description="With none, it covers accounts wherever they are."
        optional
        ifNone={null}
      />
      <TickField name="showsPayments" label="Show payment details" />
    </>
  );
}

const addMou = action(api.AddMouDocument, {
  label: 'Add MOU',
  permission,
  initial: (today) => ({ startsOn: today, showsPayments: false }),
  fields: <MouFields />,
});

function changeMou(mou: Mou): Action {
  const { id: mouId, name, startsOn, endsOn, taxTypes, localities, showsPayments } = mou;
  return action(api.ChangeMouDocument, {
    label: 'Change MOU',
    subject: name,
    permission,
    initial: { mouId, name, startsOn, endsOn, taxTypes, localities, showsPayments },
    fields: <MouFields />,
  });
}

function holdersOf({ id }: Mou, { users, apiKeys }: api.AccessQuery): string | null {
  const active = [
    ...users.filter((user) => user.isActive),
    ...apiKeys.filter((key) => key.status === 'ACTIVE'),
  ];
  return active.flatMap(({ mou, name }) => (mou?.id === id ? name : [])).join(', ') || null;
}

export function Mous({ access }: { access: api.AccessQuery }): ReactNode {
  const { taxTypes } = useViewer();
  return (
    <Panel title="Memorandums of Understanding" actions={<ActionButton primary action={addMou} />}>
      <ShortList
        noun={['MOU']}
        main
        rows={access.mous}
        empty="There is no MOU. One limits a user or a key to some tax types and localities."
        columns={[
          { header: 'Name', cell: ({ name }) => name, wrap: true },
          {
            header: 'Tax Types',
            wrap: true,
            cell: (mou) => mou.taxTypes?.map((slug) => taxTypes[slug]).join(', ') ?? 'All',
          },
          { header: 'Localities', cell: (mou) => mou.localities?.join(', ') ?? 'All', wrap: true },
          { header: 'Payment Details', cell: (mou) => (mou.showsPayments ? 'Shown' : 'Hidden') },
          { header: 'First Day', date: ({ startsOn }) => startsOn },
          { header: 'Last Day', date: ({ endsOn }) => endsOn },
          { header: 'Users and Keys', cell: (mou) => holdersOf(mou, access), wrap: true },
          { header: 'Status', status: ({ status }) => mouStatuses[status] },
          {
            header: 'Actions',
            controls: true,
            cell: (mou) => <ActionButton small label="Change" action={changeMou(mou)} />,
          },
        ]}
      />
    </Panel>
  );
}

import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showCount } from '../display/counts';
import { FieldGrid, yesOrNo } from '../display/field-grid';
import { TextLink } from '../display/links';
import { Panel, Panels } from '../display/panel';
import type { AmountTypeFragment, ConventionFragment } from '../generated/graphql';
import { DataTable } from '../lists/data-table';
import { ShortList } from '../lists/short-list';
import { useViewer } from '../session/viewer';
import { changeBankAccounts, changeCodes } from './program-actions';
import { Segment, segmentOf } from './segment';
import type { DatedSetup } from './setup';
import { capitalised, debts, periodLengths } from './words';

function showAmounts(types: readonly AmountTypeFragment[]): string {
  return types
    .map(({ code, label, subtracts }) => `${subtracts ? 'less ' : ''}${label} (${code})`)
    .join(', ');
}

function showEntryId({ entryId }: ConventionFragment): string | null {
  const prefix = entryId?.prefix ? `${entryId.prefix}, then the` : 'The';
  return entryId && `${prefix} ${entryId.accountNumber?.label ?? 'taxpayer ID'}`;
}

function Addenda({ convention }: { convention: ConventionFragment }): ReactNode {
  const { elements, taxpayerId, period, pennyTestLimit, returnAfterDays } = convention;
  const hasPeriod = elements.some(({ holds }) => holds === 'PERIOD');
  return (
    <Panel title="Addenda">
      <FieldGrid columns={1} fields={{ Segment: <Segment>{segmentOf(elements)}</Segment> }} />
      <FieldGrid
        columns={3}
        fields={{
          'Taxpayer ID': capitalised(taxpayerId.label),
          Pattern: <Segment>{taxpayerId.mask}</Segment>,
          'Masked as a TIN': yesOrNo(taxpayerId.isTin === true),
          Amounts: showAmounts(convention.amountTypes),
          'A Period Ends In': hasPeriod && period && periodLengths[period.ends],
          'Entry’s Identification': showEntryId(convention),
          'Batch Description': convention.batchDescription,
          'Test Payments': pennyTestLimit ? `Up to ${showCount(pennyTestLimit, 'cent')}` : null,
          'Unidentified Money Goes Back':
            returnAfterDays === 0 ? 'At once' : `After ${showCount(returnAfterDays ?? 30, 'day')}`,
        }}
      />
    </Panel>
  );
}

export function ReceivingAccounts({
  title,
  setup,
  convention,
}: {
  title: string;
  setup: DatedSetup;
  convention: ConventionFragment;
}): ReactNode {
  const { may } = useViewer();
  const change =
    setup.origin === 'OWN' ? (
      may('CHANGE_SETTINGS') && (
        <TextLink href={`/convention?edit=${setup.id}&on=${setup.day}`}>
          Change in its convention
        </TextLink>
      )
    ) : (
      <ActionButton small label="Change" action={changeBankAccounts(setup, convention)} />
    );
  return (
    <Panel title={title} actions={change}>
      <DataTable
        rows={convention.bankAccounts}
        empty={null}
        columns={[
          { header: 'Name', cell: ({ name }) => capitalised(name) },
          { header: 'Routing Number', cell: ({ routing }) => routing },
          { header: 'Account Number', cell: ({ account }) => account ?? 'Not checked' },
        ]}
      />
    </Panel>
  );
}

export function ConventionView({
  setup,
  convention,
}: {
  setup: DatedSetup;
  convention: ConventionFragment;
}): ReactNode {
  // An agency's own convention holds these two tables itself, and is edited as a whole.
  const isBuiltIn = setup.origin !== 'OWN';
  const { bankAccounts, taxTypeCodes, amountTypes } = convention;
  return (
    <>
      <Panels shares="3fr 2fr">
        <Addenda convention={convention} />
        <ReceivingAccounts title="Receiving Bank Accounts" setup={setup} convention={convention} />
      </Panels>
      <Panel
        title="Tax Type Codes"
        actions={
          <ActionButton small label="Change" action={isBuiltIn && changeCodes(setup, convention)} />
        }
      >
        <ShortList
          noun={['code']}
          rows={taxTypeCodes}
          empty={null}
          columns={[
            { header: 'Code', cell: ({ code }) => code },
            { header: 'Name', cell: ({ name }) => name, wrap: true },
            { header: 'Tax Type', cell: ({ taxType }) => taxType, choice: true },
            { header: 'Pays', cell: ({ paymentType }) => debts[paymentType ?? 'RETURN'] },
            { header: 'Files Return', cell: ({ form }) => form },
            {
              header: 'Amounts',
              wrap: true,
              cell: (row) =>
                showAmounts(row.amountTypes.length > 0 ? row.amountTypes : amountTypes),
            },
            {
              header: 'Paid Into',
              cell: ({ bankAccount }) => capitalised(bankAccount ?? bankAccounts[0]?.name ?? ''),
            },
          ]}
        />
      </Panel>
    </>
  );
}

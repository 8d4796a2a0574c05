import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showDate } from '../display/dates';
import { ButtonLink, TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Notice, Status } from '../display/status';
import { Time } from '../display/time';
import { Views } from '../display/views';
import { DownloadLink } from '../file-viewer/download-link';
import { ShortList } from '../lists/short-list';
import { useUrlState } from '../lists/url-state';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { ConventionView } from './convention-view';
import { DeclaredView } from './declared-view';
import { changeChannels, switchProgram } from './program-actions';
import { ReferenceView } from './reference-view';
import { RulesView } from './rules-view';
import { standingOf, type DatedSetup } from './setup';
import { WithSetup } from './with-setup';
import { channels } from './words';

function BankCodes({ setup }: { setup: DatedSetup }): ReactNode {
  return (
    <Panel
      title="The Bank’s Own Codes"
      actions={<ActionButton small label="Change" action={changeChannels(setup)} />}
    >
      <ShortList
        noun={['bank code']}
        rows={setup.channels ?? []}
        empty="Every transaction code has its standard meaning."
        columns={[
          { header: 'Code', cell: ({ code }) => code },
          { header: 'The Money Came By', cell: ({ channel }) => channels[channel] },
        ]}
      />
    </Panel>
  );
}

function History({ setup: { id, history } }: { setup: DatedSetup }): ReactNode {
  return (
    <Panel title="History">
      <ShortList
        noun={['change']}
        rows={history}
        empty="Nothing has been changed."
        href={({ effectiveFrom }) => `/programs/${id}?on=${effectiveFrom}`}
        columns={[
          { header: 'From', date: ({ effectiveFrom }) => effectiveFrom },
          { header: 'Change', wrap: true, cell: ({ action }) => action.summary.join(' ') },
          {
            header: 'Set By',
            wrap: true,
            cell: ({ action }) => (
              <Text size="xs" c="dimmed">
                {action.author}, <Time at={action.performedAt} dayOnly />: {action.reason}
              </Text>
            ),
          },
        ]}
      />
    </Panel>
  );
}

function Program({ setup }: { setup: DatedSetup }): ReactNode {
  const { may, agency } = useViewer();
  const { id, day, convention } = setup;
  const mayEdit = may('CHANGE_SETTINGS') && convention;
  return (
    <Page
      title={setup.name}
      subtitle={`${setup.description.replace(/\.$/, '')}. Its id is ${id}.`}
      status={<Status {...standingOf(setup)} />}
      trail={[{ label: 'Programs', href: '/programs' }]}
      actions={
        <>
          <DownloadLink href={setup.sampleUrl}>Sample file</DownloadLink>
          <DownloadLink href={setup.sampleAccountsUrl}>Sample’s accounts</DownloadLink>
          <ActionButton action={switchProgram(setup)} />
          {mayEdit && (
            <ButtonLink href={`/convention?copy=${id}&on=${day}`}>Copy convention</ButtonLink>
          )}
          {mayEdit && setup.origin === 'OWN' && (
            <ButtonLink primary href={`/convention?edit=${id}&on=${day}`}>
              Edit convention
            </ButtonLink>
          )}
        </>
      }
    >
      {day !== agency.today && (
        <Notice tone="info">
          This is the program as of {showDate(day)}.{' '}
          {!setup.startsOn && <TextLink href={`/programs/${id}`}>Show today</TextLink>}
        </Notice>
      )}
      <Views
        views={{
          ...(convention && {
            Convention: <ConventionView setup={setup} convention={convention} />,
          }),
          ...(setup.settings.length > 0 && { Settings: <DeclaredView setup={setup} /> }),
          ...(setup.levels && { Rules: <RulesView setup={setup} /> }),
          ...(setup.channels && { Codes: <BankCodes setup={setup} /> }),
          ...(setup.hasReference && { Reference: <ReferenceView id={id} /> }),
          History: <History setup={setup} />,
        }}
      />
    </Page>
  );
}

export function ProgramPage(): ReactNode {
  const [{ id = '' }] = useUrlState();
  return <WithSetup id={id}>{(setup) => <Program setup={setup} />}</WithSetup>;
}

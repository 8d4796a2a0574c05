import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ButtonLink, TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { graphql } from '../generated';
import type { SettablePartsQuery } from '../generated/graphql';
import { ShortList } from '../lists/short-list';
import { ReceivingAccounts } from '../programs/convention-view';
import { WithSetup } from '../programs/with-setup';
import { useData } from '../server/queries';

const query = graphql(`
  query SettableParts {
    programSetups {
      id
      name
      isOn
      convention {
        id
      }
      settings {
        label
      }
      levels {
        code
      }
      channels {
        code
      }
    }
  }
`);

type Program = SettablePartsQuery['programSetups'][number];

function WithPrograms({ children }: { children: (taken: Program[]) => ReactNode }): ReactNode {
  return (
    <Loaded query={useData(query, {})}>
      {({ programSetups }) => children(programSetups.filter(({ isOn }) => isOn))}
    </Loaded>
  );
}

/** What can be set for a program, each with the tab of its page that holds it. */
function partsOf({
  convention,
  settings,
  levels,
  channels,
}: Program): { label: string; view: string }[] {
  return [
    ...(convention ? [{ label: 'Tax type codes and receiving accounts', view: 'convention' }] : []),
    ...settings.map(({ label }) => ({ label, view: 'settings' })),
    ...(levels ? [{ label: 'Levels of its rules', view: 'rules' }] : []),
    ...(channels ? [{ label: 'The bank’s own codes', view: 'codes' }] : []),
  ];
}

export function ProgramSettings(): ReactNode {
  return (
    <>
      <Text c="dimmed">
        The rate tables, code lists and rules of the programs that the agency takes. Each is changed
        on its program’s page.
      </Text>
      <Panel
        title="Program Settings"
        actions={<ButtonLink href="/programs">Turn programs on or off</ButtonLink>}
      >
        <WithPrograms>
          {(taken) => (
            <ShortList
              main
              noun={['setting']}
              rows={taken.flatMap((program) =>
                partsOf(program).map((part) => ({ ...part, program })),
              )}
              empty="None of the agency’s programs has a setting."
              href={({ program, view }) => `/programs/${program.id}?view=${view}`}
              columns={[
                { header: 'Setting', cell: ({ label }) => label, wrap: true },
                {
                  header: 'Program',
                  cell: ({ program }) => program.name,
                  wrap: true,
                  choice: true,
                },
              ]}
            />
          )}
        </WithPrograms>
      </Panel>
    </>
  );
}

function AccountsOf({ programs }: { programs: readonly Program[] }): ReactNode {
  if (programs.length === 0) {
    return (
      <Panel>
        <Empty>
          The agency takes no ACH credits yet.{' '}
          <TextLink href="/programs">Turn on a TXP program</TextLink> to name its accounts.
        </Empty>
      </Panel>
    );
  }
  return (
    <Stack>
      {programs.map(({ id }) => (
        <WithSetup key={id} id={id}>
          {(setup) =>
            setup.convention && (
              <ReceivingAccounts title={setup.name} setup={setup} convention={setup.convention} />
            )
          }
        </WithSetup>
      ))}
    </Stack>
  );
}

export function AllReceivingAccounts(): ReactNode {
  return (
    <>
      <Text c="dimmed">
        The agency’s own bank accounts, into which filers send ACH credits. A payment to any other
        goes to suspense.
      </Text>
      <WithPrograms>
        {(taken) => <AccountsOf programs={taken.filter(({ convention }) => convention)} />}
      </WithPrograms>
    </>
  );
}

import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { showDate } from '../display/dates';
import { Panels } from '../display/panel';
import { FirstRun } from '../first-run/first-run';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { FileFaults } from './file-faults';
import { Receipts } from './receipts';
import { StuckPartners } from './stuck-partners';
import { SuspenseAges } from './suspense-ages';
import { Today, TodayUnderMou } from './today';
import { Approvals, LateFiles } from './waiting';

function Revenue(): ReactNode {
  return (
    <>
      <Today />
      <Panels>
        <SuspenseAges />
        <Stack miw={0}>
          <Approvals />
          <LateFiles />
        </Stack>
      </Panels>
      <Receipts />
    </>
  );
}

export function HomePage(): ReactNode {
  const { may, mou, agency } = useViewer();
  return (
    <Page title="Home" subtitle={`${agency.name} · ${showDate(agency.today)}`}>
      <FirstRun />
      {mou ? <TodayUnderMou /> : may('READ_LEDGER') && <Revenue />}
      {mou && may('READ_LEDGER') && <Approvals />}
      {may('MANAGE_PARTNERS') && (
        <>
          <StuckPartners />
          <FileFaults />
        </>
      )}
    </Page>
  );
}

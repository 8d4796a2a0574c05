import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { SentBackList } from '../credits/send-back';
import { DebitList } from '../debits/debits-page';
import { PrenoteList } from '../debits/prenote-list';
import { showNumber } from '../display/counts';
import { showDate } from '../display/dates';
import { FieldGrid, Figures } from '../display/field-grid';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { Time } from '../display/time';
import { graphql } from '../generated';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { Confirmation } from './confirmation';
import { outboundFormats, showContents } from './words';

const query = graphql(`
  query OutboundFilePage($id: ID!) {
    record: outboundFile(id: $id) {
      ...OutboundFile
      idModifier
      downloadPath
      confirmation {
        entryCount
        receivedDate
        receivedTime
        source {
          transmission {
            id
            fileName
          }
        }
      }
    }
  }
`);

function Download({ path }: { path: string }): ReactNode {
  if (!useViewer().may('DOWNLOAD_OUTBOUND')) return null;
  return (
    <Button component="a" href={path} download leftSection={<IconDownload size={14} />}>
      Download
    </Button>
  );
}

export function OutboundFilePage(): ReactNode {
  return (
    <RecordPage what="outbound file" query={query}>
      {({ action, ...file }) => (
        <Page
          title={file.fileName}
          subtitle={showContents(file)}
          trail={[{ label: 'Outbound Files', href: '/outbound-files' }]}
          actions={<Download path={file.downloadPath} />}
        >
          <Panel>
            <Figures
              fields={{
                'Banking Day': showDate(file.bankingDay),
                Entries: showNumber(file.entryCount),
                'Total Debits': showMoney(file.debitTotal),
                'Total Credits': showMoney(file.creditTotal),
              }}
            />
            <FieldGrid
              fields={{
                Written: <Time at={action.performedAt} />,
                'Written By': action.author,
                Reason: action.reason,
                Format: outboundFormats[file.format],
                [file.format === 'NACHA' ? 'File ID Modifier' : 'Sequence Number']: file.idModifier,
              }}
              columns={5}
            />
          </Panel>
          <Confirmation file={file} />
          {file.kind === 'RETURNS' && <SentBackList fileId={file.id} />}
          {file.kind === 'DEBITS' && (
            <>
              <DebitList title="Debits" fileId={file.id} />
              {file.format === 'NACHA' && <PrenoteList fileId={file.id} />}
            </>
          )}
        </Page>
      )}
    </RecordPage>
  );
}

import type { ReactNode } from 'react';
import { ButtonLink } from '../display/links';
import { Time } from '../display/time';
import { SealedFilePanel } from '../file-viewer/sealed-file';
import { graphql } from '../generated';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { ListingDetail } from './listing-detail';

const query = graphql(`
  query ListingReportPage($id: ID!) {
    record: listingReport(id: $id) {
      ...ListingReport
      file {
        ...SealedFile
      }
    }
  }
`);

export function ListingReportPage(): ReactNode {
  return (
    <RecordPage what="listing report" query={query}>
      {({ file, ...report }) => (
        <Page
          title={`Listing Report ${report.pon}`}
          subtitle={
            <>
              For {report.partner} · {file ? 'sent' : 'received'} <Time at={report.exchangedAt} />
            </>
          }
          trail={[{ label: 'Listing Reports', href: '/listing-reports' }]}
          actions={
            report.transmission && (
              <ButtonLink href={`/transmissions/${report.transmission.id}`}>Open file</ButtonLink>
            )
          }
        >
          <ListingDetail report={report} />
          {file && <SealedFilePanel title="855" file={file} />}
        </Page>
      )}
    </RecordPage>
  );
}

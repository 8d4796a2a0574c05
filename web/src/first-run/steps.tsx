import type { ReactNode } from 'react';
import { ButtonLink } from '../display/links';
import { DownloadLink } from '../file-viewer/download-link';
import type { FirstRunQuery, Permission } from '../generated/graphql';

export interface Step {
  readonly title: string;
  readonly doneWhen: keyof FirstRunQuery['firstRun'];
  /** Without it, the step is left to an admin. */
  readonly permission: Permission;
  readonly advice: string;
  readonly actions: (isNext: boolean) => ReactNode;
}

export const steps: readonly Step[] = [
  {
    title: 'Review the settings',
    doneWhen: 'hasOwnSettings',
    permission: 'CHANGE_SETTINGS',
    advice:
      'Due dates start from common rules, but Fisc assumes no penalty or interest. Set yours, with your holidays and bank accounts. This is ticked once you save one.',
    actions: (isNext) => (
      <ButtonLink primary={isNext} href="/settings?view=tax-types">
        Open settings
      </ButtonLink>
    ),
  },
  {
    title: 'Register accounts',
    doneWhen: 'hasAccounts',
    permission: 'UPLOAD',
    advice: 'Fill in the template, one account to a row, and upload it as CSV or xlsx.',
    actions: (isNext) => (
      <>
        <DownloadLink href="/downloads/templates/accounts-csv.csv">Accounts template</DownloadLink>
        <ButtonLink primary={isNext} href="/upload">
          Upload accounts
        </ButtonLink>
      </>
    ),
  },
  {
    title: 'Add staff',
    doneWhen: 'hasStaff',
    permission: 'MANAGE_ACCESS',
    advice:
      'Give each person a sign-in and a role. A large refund or waiver needs a second person.',
    actions: (isNext) => (
      <ButtonLink primary={isNext} href="/access">
        Add a user
      </ButtonLink>
    ),
  },
  {
    title: 'Post a first file',
    doneWhen: 'hasPostedFile',
    permission: 'UPLOAD',
    advice:
      'Upload a bank’s file or a spreadsheet of remittances. To try it first, upload the sample accounts and then the sample payments. They are made up, and what posts stays on the record: in real books, tick “This is a test”.',
    actions: (isNext) => (
      <>
        <DownloadLink href="/downloads/samples/accounts-csv">Sample accounts</DownloadLink>
        <DownloadLink href="/downloads/samples/remittances-csv">Sample payments</DownloadLink>
        <ButtonLink primary={isNext} href="/upload">
          Upload a file
        </ButtonLink>
      </>
    ),
  },
];

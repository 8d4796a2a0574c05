import {
  IconAddressBook,
  IconApi,
  IconArrowsExchange,
  IconArrowBackUp,
  IconBinaryTree,
  IconBuildingBank,
  IconBuildingCommunity,
  IconCalendarDollar,
  IconCalendarTime,
  IconCash,
  IconChecks,
  IconCornerUpLeft,
  IconFileExport,
  IconFileInvoice,
  IconFiles,
  IconFileSearch,
  IconFileText,
  IconForms,
  IconGasStation,
  IconHeartHandshake,
  IconHistory,
  IconHome,
  IconHourglass,
  IconListDetails,
  IconPhoneOff,
  IconReceipt,
  IconScale,
  IconSettings,
  IconShieldLock,
  IconTestPipe,
  IconUpload,
  IconUsers,
  IconWebhook,
  type Icon,
} from '@tabler/icons-react';
import type { Permission } from '../generated/graphql';

export interface Destination {
  readonly label: string;
  readonly href: string;
  readonly icon: Icon;
  readonly permission: Permission;
  /** It is listed only where the agency takes a program whose id matches. */
  readonly forPrograms?: RegExp;
  /** Other first segments of a path that belong to it. */
  readonly also?: readonly string[];
}

// prettier-ignore
export const navigation: Readonly<Record<string, readonly Destination[]>> = {
  '': [{ label: 'Home', href: '/', icon: IconHome, permission: 'READ_AGENCY' }],
  Taxpayers: [
    { label: 'Accounts', href: '/accounts', icon: IconUsers, permission: 'READ_ACCOUNTS', also: ['/periods', '/statements'] },
    { label: 'Returns', href: '/returns', icon: IconFileText, permission: 'READ_LEDGER' },
    { label: 'Bills', href: '/bills', icon: IconFileInvoice, permission: 'READ_LEDGER' },
  ],
  Money: [
    { label: 'Payments', href: '/payments', icon: IconCash, permission: 'READ_LEDGER' },
    { label: 'Remittances', href: '/remittances', icon: IconReceipt, permission: 'READ_LEDGER' },
    { label: 'Suspense', href: '/suspense', icon: IconHourglass, permission: 'READ_LEDGER' },
    { label: 'To Send Back', href: '/send-back', icon: IconCornerUpLeft, permission: 'READ_LEDGER' },
    { label: 'Approvals', href: '/approvals', icon: IconChecks, permission: 'READ_LEDGER' },
    { label: 'Reconciliation', href: '/reconciliation', icon: IconScale, permission: 'READ_LEDGER' },
  ],
  'ACH Debit': [
    { label: 'Enrollments', href: '/enrolments', icon: IconBuildingBank, permission: 'READ_LEDGER' },
    { label: 'Debits', href: '/debits', icon: IconCalendarDollar, permission: 'READ_LEDGER' },
    { label: 'Returns & Notices', href: '/bank-answers', icon: IconArrowBackUp, permission: 'READ_LEDGER' },
  ],
  Files: [
    { label: 'Transmissions', href: '/transmissions', icon: IconArrowsExchange, permission: 'READ_TRANSMISSIONS' },
    { label: 'Upload', href: '/upload', icon: IconUpload, permission: 'UPLOAD' },
    { label: 'Inspector', href: '/inspector', icon: IconFileSearch, permission: 'READ_AGENCY' },
    { label: 'Expected Files', href: '/expected-files', icon: IconCalendarTime, permission: 'READ_TRANSMISSIONS' },
    { label: 'Outbound Files', href: '/outbound-files', icon: IconFileExport, permission: 'READ_LEDGER' },
    { label: 'Partners', href: '/partners', icon: IconHeartHandshake, permission: 'READ_PARTNERS' },
    { label: 'Filers’ Tests', href: '/ach-tests', icon: IconTestPipe, permission: 'READ_TRANSMISSIONS' },
  ],
  'By Program': [
    { label: 'X12 Interchanges', href: '/interchanges', icon: IconBinaryTree, permission: 'READ_TRANSMISSIONS', forPrograms: /^x12$|-8\d\d$/ },
    { label: 'Fuel Cross-Check', href: '/fuel', icon: IconGasStation, permission: 'READ_LEDGER', forPrograms: /-fuel/ },
    { label: 'Localities', href: '/localities', icon: IconBuildingCommunity, permission: 'READ_LEDGER', also: ['/locality-exports'], forPrograms: /^al-local$/ },
    { label: 'Cancellations', href: '/cancellations', icon: IconPhoneOff, permission: 'READ_TRANSMISSIONS', forPrograms: /^qwest-86/ },
    { label: 'Listing Reports', href: '/listing-reports', icon: IconAddressBook, permission: 'READ_TRANSMISSIONS', forPrograms: /^qwest-855$/ },
  ],
  Tools: [
    { label: 'Sample Files', href: '/samples', icon: IconFiles, permission: 'READ_AGENCY' },
    { label: 'Addenda Builder', href: '/addenda', icon: IconForms, permission: 'READ_AGENCY' },
    { label: 'API Explorer', href: '/explorer', icon: IconApi, permission: 'READ_AGENCY' },
  ],
  Agency: [
    { label: 'Settings', href: '/settings', icon: IconSettings, permission: 'READ_SETTINGS' },
    { label: 'Programs', href: '/programs', icon: IconListDetails, permission: 'READ_SETTINGS', also: ['/convention'] },
    { label: 'Access', href: '/access', icon: IconShieldLock, permission: 'MANAGE_ACCESS' },
    { label: 'Audit Log', href: '/audit', icon: IconHistory, permission: 'READ_AUDIT' },
    { label: 'Webhooks', href: '/webhooks', icon: IconWebhook, permission: 'CHANGE_SETTINGS' },
  ],
};

export const seldomUsed: readonly string[] = ['By Program', 'Tools'];

import type { StatusWord } from '../display/status';
import type { ApiKeyStatus, MouStatus } from '../generated/graphql';

export const keyStatuses: Record<ApiKeyStatus, StatusWord> = {
  ACTIVE: { label: 'Active', tone: 'good' },
  EXPIRED: { label: 'Expired', tone: 'quiet' },
  REVOKED: { label: 'Revoked', tone: 'quiet' },
};

export const mouStatuses: Record<MouStatus, StatusWord> = {
  PENDING: { label: 'Not started', tone: 'info' },
  IN_EFFECT: { label: 'In effect', tone: 'good' },
  ENDED: { label: 'Ended', tone: 'quiet' },
};

const unusual: Readonly<Record<string, string>> = {
  READ_AGENCY: 'Read tax types and programs',
  REVEAL: 'Reveal TINs and bank accounts',
  UPLOAD: 'Upload files',
  DOWNLOAD_OUTBOUND: 'Download outbound files',
};

/** READ_LEDGER is "Read ledger". */
export function permissionName(permission: string): string {
  const plain = permission.charAt(0) + permission.slice(1).toLowerCase().replaceAll('_', ' ');
  return unusual[permission] ?? plain;
}

import type { Role } from '@fisc/db';

/** Who may do what. Whatever this table does not grant is denied. */
export const permissions = {
  READ_AGENCY: {
    roles: ['ADMIN', 'REVENUE', 'PARTNER_MANAGER', 'VIEWER'],
    allows: "see the agency's tax types, programs, templates and holidays",
  },
  READ_ACCOUNTS: {
    roles: ['ADMIN', 'REVENUE', 'PARTNER_MANAGER', 'VIEWER'],
    allows: "see accounts' names and numbers",
  },
  READ_TRANSMISSIONS: {
    roles: ['ADMIN', 'REVENUE', 'PARTNER_MANAGER', 'VIEWER'],
    allows: 'see transmissions, their findings and their masked lines',
  },
  READ_LEDGER: {
    roles: ['ADMIN', 'REVENUE', 'VIEWER'],
    allows: "see accounts' details, periods, returns, money and suspense",
  },
  READ_AUDIT: { roles: ['ADMIN'], allows: 'see the audit log' },
  READ_SETTINGS: { roles: ['ADMIN', 'REVENUE', 'VIEWER'], allows: 'see the settings' },
  REVEAL: { roles: ['ADMIN', 'REVENUE'], allows: 'reveal TINs and bank account numbers' },
  UPLOAD: { roles: ['ADMIN', 'REVENUE'], allows: 'upload files' },
  DOWNLOAD_OUTBOUND: {
    roles: ['ADMIN', 'REVENUE'],
    allows: 'download outbound files, which hold bank account numbers',
  },
  ANSWER_PARTNERS: {
    roles: ['ADMIN', 'REVENUE'],
    allows: 'answer cancellation requests and send listing reports',
  },
  CHANGE_LEDGER: { roles: ['ADMIN', 'REVENUE'], allows: 'change accounts and the ledger' },
  APPROVE: { roles: ['ADMIN', 'REVENUE'], allows: 'approve or decline refunds and waivers' },
  CHANGE_SETTINGS: { roles: ['ADMIN'], allows: 'change the settings' },
} satisfies Record<string, { roles: Role[]; allows: string }>;

export type Permission = keyof typeof permissions;

export function may(role: Role, permission: Permission): boolean {
  return permissions[permission].roles.some((granted) => granted === role);
}

export function permissionsOf(role: Role): Permission[] {
  return (Object.keys(permissions) as Permission[]).filter((permission) => may(role, permission));
}

export function denial(permission: Permission): string {
  return `Your role may not ${permissions[permission].allows}.`;
}

import type { Role, User } from '@fisc/db';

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
  READ_PARTNERS: {
    roles: ['ADMIN', 'REVENUE', 'PARTNER_MANAGER', 'VIEWER'],
    allows: 'see trading partners and their checklists',
  },
  MANAGE_PARTNERS: { roles: ['ADMIN', 'PARTNER_MANAGER'], allows: 'manage trading partners' },
  USE_PORTAL: { roles: ['PARTNER'], allows: "use a partner's portal" },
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
  MANAGE_ACCESS: { roles: ['ADMIN'], allows: 'manage users, API keys, MOUs and sign-in' },
} satisfies Record<string, { roles: Role[]; allows: string }>;

export type Permission = keyof typeof permissions;

/** A caller's permissions are its role's, less those that its key's scope or its MOU leaves out. */
export function may(
  caller: { readonly permissions: readonly Permission[] },
  permission: Permission,
): boolean {
  return caller.permissions.includes(permission);
}

export const allPermissions = Object.keys(permissions) as Permission[];

export function permissionsOf(role: Role): Permission[] {
  return allPermissions.filter((name) => permissions[name].roles.some((each) => each === role));
}

/** Names what stands in the way: the role, or else the key's scope or the MOU. */
export function denial(permission: Permission, { user }: { user: User }): string {
  const { allows } = permissions[permission];
  if (!permissionsOf(user.role).includes(permission)) return `Your role may not ${allows}.`;
  return user.mouId === null
    ? `This key may not ${allows}.`
    : `Under your MOU you may not ${allows}.`;
}

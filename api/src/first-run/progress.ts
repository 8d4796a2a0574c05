import type { AgencyDb } from '@fisc/db';
import { staffRoles } from '../access/users/new-user.js';
import { builder } from '../graphql/builder.js';

const select = { id: true } as const;

const FirstRunType = builder.objectRef<{ db: AgencyDb }>('FirstRun').implement({
  description: 'How far an agency has come toward its first posted file, as its records tell.',
  fields: (t) => ({
    hasOwnSettings: t.boolean({
      description: 'Whether it has any setting but those that it was founded with.',
      async resolve({ db }) {
        const where = { action: { kind: { not: 'addAgency' } } };
        return (await db.setting.findFirst({ where, select })) !== null;
      },
    }),
    hasAccounts: t.boolean({
      description: 'Whether an account is registered.',
      resolve: async ({ db }) => (await db.account.findFirst({ select })) !== null,
    }),
    hasStaff: t.boolean({
      description: 'Whether more than one member of staff can sign in.',
      async resolve({ db }) {
        const where = { role: { in: staffRoles }, deactivatedAt: null, apiKeys: { none: {} } };
        return (await db.user.count({ where })) > 1;
      },
    }),
    hasPostedFile: t.boolean({
      description: 'Whether money that came in a file has posted to an account.',
      async resolve({ db }) {
        const where = { remittance: { transmissionId: { not: null } } };
        return (await db.payment.findFirst({ where, select })) !== null;
      },
    }),
  }),
});

builder.queryField('firstRun', (t) =>
  t.field({
    type: FirstRunType,
    description: 'Which of its first steps the agency has taken.',
    authScopes: { permission: 'UPLOAD' },
    resolve: (_, __, { ledger }) => ({ db: ledger.db }),
  }),
);

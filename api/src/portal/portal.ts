import type { Partner, PartnerProgram, Transmission } from '@fisc/db';
import { modesOf } from '@fisc/exchange';
import { builder, defineEnum } from '../graphql/builder.js';
import { clientError } from '../graphql/errors.js';
import { idOf } from '../graphql/ids.js';
import { defineConnection } from '../lists/connection.js';
import { checkedText, containing } from '../lists/filters.js';
import { pagingArguments } from '../lists/paging.js';
import { certificationOf, StepType, TickType } from '../partners/checklist.js';
import { PartnerModeType, PartnerStageType } from '../partners/enums.js';
import { programName, programWithId } from '../partners/known-program.js';
import { VerdictType } from '../transmissions/transmission.js';
import { PortalFile } from './file.js';
import { accessEnded, ownPartner, portalOnly } from './own-partner.js';
import { pageOf } from './page-of.js';

function ifOwn(file: Transmission | null | undefined, partnerId: unknown): Transmission | null {
  return file?.partnerId && file.partnerId === partnerId ? file : null;
}

builder.objectField(TickType, 'ownFile', (t) =>
  t.field({
    type: PortalFile,
    nullable: true,
    authScopes: portalOnly,
    description: "In the portal: the file that shows it, if it is the partner's own.",
    resolve: ({ transmission }, _, { user }) => ifOwn(transmission, user.partnerId),
  }),
);

const Program = builder.objectRef<PartnerProgram>('PortalProgram').implement({
  description: 'Where the partner stands in one program.',
  fields: (t) => ({
    id: t.exposeID('program', { description: 'How an upload names it.' }),
    name: t.string({
      description: 'Its name.',
      resolve: ({ program }, _, context) => programName(context, program),
    }),
    stage: t.expose('stage', { type: PartnerStageType, description: "The partner's stage." }),
    modes: t.field({
      type: [PartnerModeType],
      description: 'The files that the partner may send.',
      async resolve({ partnerId, stage, program }, _, context) {
        const { kind } = await context.rows.get('Partner', partnerId);
        return modesOf(kind, stage, (await programWithId(context, program))?.program);
      },
    }),
    checklist: t.field({
      type: [StepType],
      description: 'What it must do before production, and how much is done.',
      resolve: async ({ id }, _, context) => (await certificationOf(context, id)).steps,
    }),
    samplePath: t.string({
      description: 'Where to GET a sample file, whose taxpayers are made up.',
      resolve: ({ program }) => `/downloads/portal/samples/${encodeURIComponent(program)}`,
    }),
  }),
});

const fileConnection = defineConnection('PortalFile', undefined);

const FileOrder = defineEnum('PortalFileOrder', "The orders of a partner's files.", {
  NEWEST: 'The last received comes first.',
  OLDEST: 'The first received comes first.',
});

const Portal = builder.objectRef<Partner>('Portal').implement({
  description: "All that a partner's contact can see.",
  authScopes: portalOnly,
  fields: (t) => ({
    partnerName: t.exposeString('name', { description: "The partner's name." }),
    login: t.exposeString('login', { description: 'Its login for the gateway and SFTP.' }),
    userName: t.string({
      description: 'The name of who is signed in.',
      resolve: (_, __, { user }) => user.name,
    }),
    agencyName: t.string({
      description: "The agency's name.",
      resolve: (_, __, { ledger }) => ledger.agency.name,
    }),
    timeZone: t.string({
      description: "The agency's time zone.",
      resolve: (_, __, { ledger }) => ledger.agency.timeZone,
    }),
    programs: t.field({
      type: [Program],
      description: "The partner's programs.",
      resolve: ({ id }, _, { rows }) => rows.all('PartnerProgram', 'partnerId', id),
    }),
    files: t.field({
      type: fileConnection,
      description: 'The files that it has sent, the last first.',
      args: {
        fileName: t.arg.string({ description: 'Part of the file name.' }),
        verdict: t.arg({ type: VerdictType, description: 'Only those with this verdict.' }),
        isTest: t.arg.boolean({ description: 'Only the tests, or only the others.' }),
        orderBy: t.arg({ type: FileOrder, description: 'The order of the files.' }),
        ...pagingArguments(t.arg),
      },
      resolve({ id }, { fileName, verdict, isTest, orderBy, ...paging }, context) {
        const where = {
          partnerId: id,
          fileName: fileName ? containing(checkedText('fileName', fileName)) : undefined,
          verdict: verdict ?? undefined,
          isTest: isTest ?? undefined,
        };
        return pageOf(
          context,
          'Transmission',
          where,
          orderBy === 'OLDEST' ? 'asc' : 'desc',
          paging,
        );
      },
    }),
    file: t.field({
      type: PortalFile,
      nullable: true,
      description: 'One of them, or null if it sent none with that id.',
      args: { id: t.arg.id(idOf('Transmission', 'Its id.')) },
      resolve: async (partner, { id }, { rows }) =>
        ifOwn(await rows.find('Transmission', id), partner.id),
    }),
  }),
});

builder.queryField('portal', (t) =>
  t.field({
    type: Portal,
    description: "The one query that a partner's contact may use.",
    authScopes: portalOnly,
    async resolve(_, __, context) {
      const partner = await ownPartner(context);
      if (!partner) throw clientError('FORBIDDEN', accessEnded);
      return partner;
    },
  }),
);

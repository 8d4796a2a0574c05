import type { Acknowledgment, OutboxFile } from '@fisc/db';
import { builder } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';

async function inOutbox(
  { fileId }: Acknowledgment,
  { rows }: Context,
): Promise<OutboxFile | undefined> {
  return (await rows.all('OutboxFile', 'fileId', fileId))[0];
}

builder.objectFields('Acknowledgment', (t) => ({
  collectedAt: t.field({
    type: 'DateTime',
    nullable: true,
    description: 'When the partner first collected it, through the gateway or by SFTP.',
    resolve: async (row, _, context) => (await inOutbox(row, context))?.collectedAt,
  }),
  awaitsCollection: t.boolean({
    description: "It is in a partner's outbox. False once collected, or if staff took the file in.",
    resolve: async (row, _, context) => (await inOutbox(row, context))?.collectedAt === null,
  }),
}));

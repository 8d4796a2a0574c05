import type { SealedFile } from '@fisc/db';
import { sealedSource } from '@fisc/exchange';
import { inspectPlain, type LineRange, type SourceLine } from '@fisc/programs';
import { denial, may } from '../access/permissions.js';
import { veryCostly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';
import { clientError } from '../graphql/errors.js';
import { idOf, writeId } from '../graphql/ids.js';
import { defineRecord } from '../graphql/records.js';
import { checkedRange, rangeArguments, SourceLineType } from '../transmissions/lines.js';
import { findShared, mayDownload, type SharedFile } from './sharing.js';

function sharedFile({ rows, ledger }: Context, id: bigint): Promise<SharedFile | undefined> {
  return rows.batch('shared files', id, (ids) => findShared(ledger, ids));
}

async function readableFile(context: Context, id: bigint): Promise<SharedFile | undefined> {
  const shared = await sharedFile(context, id);
  if (!shared || may(context, shared.sharing.read)) return shared;
  throw clientError('FORBIDDEN', denial(shared.sharing.read, context));
}

async function linesOf(
  context: Context,
  file: SealedFile,
  range: LineRange,
): Promise<SourceLine[]> {
  const { ledger } = context;
  const sharing = (await readableFile(context, file.id))?.sharing;
  if (!sharing) throw clientError('FORBIDDEN', 'This file cannot be read here.');
  if (range.reveal && !mayDownload(context, sharing))
    throw clientError('FORBIDDEN', denial(sharing.download[0], context));
  const source = sealedSource(ledger, file.id);
  return sharing.inspect?.(source, range, { file, ledger }) ?? inspectPlain(source, range);
}

defineRecord('SealedFile', {
  description: 'A file that Fisc wrote. Who may read it depends on what it is.',
  permission: 'READ_AGENCY',
  fields: (t) => ({
    fileName: t.exposeString('fileName', { description: 'The name that it is saved under.' }),
    size: t.exposeInt('size', { description: 'Its size in bytes.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was written.' }),
    downloadPath: t.string({
      nullable: true,
      description: 'Where to GET its bytes. Null for a caller who may only read it masked.',
      async resolve({ id }, _, context) {
        const shared = await sharedFile(context, id);
        return shared && mayDownload(context, shared.sharing)
          ? `/downloads/files/${writeId('SealedFile', id)}`
          : null;
      },
    }),
    lines: t.field({
      type: [SourceLineType],
      description: 'Some of its lines. Fewer than `count` means that the file has ended.',
      extensions: veryCostly,
      args: rangeArguments(t.arg, 'Needs the right to download the file.'),
      resolve: async (file, range, context) =>
        (await linesOf(context, file, checkedRange(range))).map((line) => ({
          ...line,
          findings: [],
        })),
    }),
  }),
});

builder.queryField('sealedFile', (t) =>
  t.field({
    type: 'SealedFile',
    nullable: true,
    description: 'One `SealedFile`, or null if the agency has none with that id.',
    authScopes: { permission: 'READ_AGENCY' },
    args: { id: t.arg.id(idOf('SealedFile', 'Its id.')) },
    resolve: async (_, { id }, context) => (await readableFile(context, id))?.file,
  }),
);

import { errorRecordDays, errorRecordsOf, partnerRules } from '@fisc/exchange';
import type { CommonError, ErrorRecord } from '@fisc/exchange';
import { builder } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';
import { programWithId } from './known-program.js';

export async function errorRecordOf(
  { rows, ledger }: Context,
  partnerId: bigint,
  program?: string,
): Promise<ErrorRecord> {
  const recordOf = await rows.batch('error records', partnerId, async (ids) => {
    const ofAll = await errorRecordsOf(ledger, ids);
    return ids.map(() => ofAll);
  });
  return recordOf(partnerId, program);
}

export const CommonErrorType = builder.objectRef<CommonError>('CommonError').implement({
  description: "A rule that a partner's files break.",
  fields: (t) => ({
    code: t.exposeString('code', { description: "The rule's code." }),
    cause: t.string({
      description: 'The rule in words, or else what its latest finding said.',
      async resolve({ program: id, code, message }, _, context) {
        const { catalogue = [], rules = [] } = (await programWithId(context, id))?.program ?? {};
        const known = [...partnerRules, ...catalogue, ...rules];
        return known.find((rule) => rule.code === code)?.description ?? message;
      },
    }),
    fileCount: t.exposeInt('fileCount', { description: 'How many files broke it.' }),
    findingCount: t.exposeInt('findingCount', { description: 'How many findings of it are kept.' }),
  }),
});

export const ErrorRecordType = builder.objectRef<ErrorRecord>('ErrorRecord').implement({
  description: `How a partner's files of the last ${errorRecordDays} days have fared, tests among them.`,
  fields: (t) => ({
    fileCount: t.exposeInt('fileCount', { description: 'How many files got a verdict.' }),
    faultyCount: t.exposeInt('faultyCount', {
      description: 'How many were rejected, or accepted with errors.',
    }),
    rate: t.float({
      nullable: true,
      description: 'The share that were faulty, from 0 to 1. Null if there were no files.',
      resolve: ({ fileCount, faultyCount }) => (fileCount > 0 ? faultyCount / fileCount : null),
    }),
    commonest: t.expose('commonest', {
      type: [CommonErrorType],
      description: 'Up to five errors. The one that was in the most files comes first.',
    }),
  }),
});

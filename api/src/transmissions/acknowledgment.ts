import { programThatRead } from '@fisc/exchange';
import type { Ledger } from '@fisc/ledger';
import { findProgram, inspectPlain } from '@fisc/programs';
import type { LineRange, Source, SourceLine } from '@fisc/programs';
import { builder } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { shareSealedFiles } from '../sealed-files/sharing.js';

export async function inspectAcknowledgment(
  source: Source,
  range: LineRange,
  { file, ledger }: { file: { id: bigint }; ledger: Ledger },
): Promise<SourceLine[]> {
  // An answer in X12 may have no line breaks, and may repeat a partner's password.
  const x12 = findProgram('x12');
  if (x12 && (await x12.recognises(source))) return x12.inspect(source, range);
  // One in the layout of the file that it answers may repeat a bank account number.
  const where = { acknowledgments: { some: { fileId: file.id } } };
  const answered = await ledger.db.transmission.findFirstOrThrow({ where });
  const { program, settings } = (await programThatRead(ledger, answered)) ?? {};
  return program && (await program.recognises(source, settings))
    ? program.inspect(source, { ...range, settings })
    : inspectPlain(source, range);
}

shareSealedFiles({
  where: { acknowledgment: { isNot: null } },
  read: 'READ_TRANSMISSIONS',
  download: ['REVEAL', 'UPLOAD'],
  inspect: inspectAcknowledgment,
});

defineRecord('Acknowledgment', {
  description: "An answer to a file's sender, written when the file got its verdict.",
  permission: 'READ_TRANSMISSIONS',
  links: {
    transmission: { to: 'Transmission', by: 'transmissionId', description: 'What it answers.' },
    file: { to: 'SealedFile', by: 'fileId', description: 'Its file name, size and lines.' },
  },
  fields: (t) => ({
    name: t.exposeString('name', { description: 'What the guide calls it, such as "997".' }),
  }),
});

builder.objectField('Transmission', 'acknowledgments', (t) =>
  t.field({
    type: ['Acknowledgment'],
    description: 'Its answers, the main one first. Empty until it is processed.',
    resolve: ({ id }, _, { rows }) => rows.all('Acknowledgment', 'transmissionId', id),
  }),
);

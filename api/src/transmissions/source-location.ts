import { builder } from '../graphql/builder.js';
import type { Rows } from '../graphql/rows.js';

interface Lines {
  readonly line: number | null;
  readonly lastLine: number | null;
}

interface Location {
  readonly transmissionId: bigint;
  readonly line: number;
  readonly lastLine: number;
}

export const SourceLocation = builder.objectRef<Location>('SourceLocation').implement({
  description: 'The lines of a file that something was read from.',
  fields: (t) => ({
    transmission: t.field({
      type: 'Transmission',
      description: 'The file.',
      resolve: ({ transmissionId }, _, { rows }) => rows.get('Transmission', transmissionId),
    }),
    line: t.exposeInt('line', { description: 'The first line, counting from 1.' }),
    lastLine: t.exposeInt('lastLine', {
      description: 'The last line, such as that of an addenda.',
    }),
  }),
});

export function sourceOf({
  transmissionId,
  line,
  lastLine,
}: Lines & { transmissionId: bigint | null }): Location | null {
  return transmissionId && line ? { transmissionId, line, lastLine: lastLine ?? line } : null;
}

/** A part of a remittance that has no lines of its own has the remittance's. */
export async function sourceOfPart(
  rows: Rows,
  part: Lines & { remittanceId: bigint },
): Promise<Location | null> {
  const remittance = await rows.get('Remittance', part.remittanceId);
  return sourceOf(part.line ? { ...part, transmissionId: remittance.transmissionId } : remittance);
}

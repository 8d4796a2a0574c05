import type { Finding, Transmission } from '@fisc/db';
import { sourceLines } from '@fisc/exchange';
import type { Ledger } from '@fisc/ledger';
import type { FieldSpan, SourceLine } from '@fisc/programs';
import type { ArgBuilder, ArgumentRef } from '@pothos/core';
import { veryCostly } from '../graphql/budget.js';
import { builder, type Types } from '../graphql/builder.js';
import { clientError } from '../graphql/errors.js';
import { defaultPageSize, largestPageSize } from '../lists/paging.js';

export type MarkedLine = SourceLine & { readonly findings: Finding[] };

interface Range {
  readonly from: number;
  readonly count: number;
  readonly reveal: boolean;
}

export function rangeArguments(
  arg: ArgBuilder<Types>,
  whoMayReveal: string,
): { [Name in keyof Range]: ArgumentRef<Types, Range[Name]> } {
  return {
    from: arg.int({
      required: true,
      defaultValue: 1,
      description: 'The first line, counting from 1.',
    }),
    count: arg.int({
      required: true,
      defaultValue: defaultPageSize,
      description: `How many lines, up to ${largestPageSize}.`,
    }),
    reveal: arg.boolean({
      required: true,
      defaultValue: false,
      description: `Shows TINs and bank account numbers unmasked. ${whoMayReveal}`,
    }),
  };
}

export function checkedRange(range: Range): Range {
  if (range.from >= 1 && range.count >= 1 && range.count <= largestPageSize) return range;
  throw clientError(
    'BAD_USER_INPUT',
    `\`from\` counts from 1, and \`count\` must be from 1 to ${largestPageSize}.`,
  );
}

export async function markedLines(
  ledger: Ledger,
  transmission: Transmission,
  range: Range,
): Promise<MarkedLine[]> {
  const lines = await sourceLines(ledger, transmission, range);
  const findings = await ledger.db.finding.findMany({
    where: { transmissionId: transmission.id, line: { in: lines.map(({ number }) => number) } },
    orderBy: { id: 'asc' },
  });
  return lines.map((line) => ({
    ...line,
    findings: findings.filter((finding) => finding.line === line.number),
  }));
}

export const FieldSpanType = builder.objectRef<FieldSpan>('FieldSpan').implement({
  description: 'The columns of one field in a line.',
  fields: (t) => ({
    name: t.exposeString('name', { description: "The field's name." }),
    column: t.exposeInt('column', { description: 'Its first column, counting from 1.' }),
    length: t.exposeInt('length', { description: 'How many columns it covers.' }),
  }),
});

export const SourceLineType = builder.objectRef<MarkedLine>('SourceLine').implement({
  description: 'One line of a file, with its fields named.',
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Its number, counting from 1.' }),
    text: t.exposeString('text', { description: 'Its text. Masking moves no column.' }),
    record: t.exposeString('record', {
      nullable: true,
      description: 'The name of its record, such as "Entry detail".',
    }),
    fields: t.expose('fields', {
      type: [FieldSpanType],
      description: 'Its fields, in column order.',
    }),
    findings: t.expose('findings', { type: ['Finding'], description: 'What is wrong in it.' }),
  }),
});

builder.objectField('Transmission', 'lines', (t) =>
  t.field({
    type: [SourceLineType],
    description: 'Some of its lines. Fewer than `count` means that the file has ended.',
    extensions: veryCostly,
    authScopes: (_, { reveal }) => !reveal || { permission: 'REVEAL' },
    args: rangeArguments(t.arg, 'Needs `REVEAL`.'),
    resolve: (transmission, range, { ledger }) =>
      markedLines(ledger, transmission, checkedRange(range)),
  }),
);

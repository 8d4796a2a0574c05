import { Done } from '../actions/result.js';
import { defineSecret } from '../actions/secret.js';
import { builder } from '../graphql/builder.js';

builder.objectFields(Done, (t) => ({
  enrolment: t.field({
    type: 'Enrolment',
    nullable: true,
    description: 'The enrollment that it made or concerns.',
    resolve: ({ enrolmentId }, _, { rows }) => rows.find('Enrolment', enrolmentId),
  }),
  debit: t.field({
    type: 'Debit',
    nullable: true,
    description: 'The debit that it scheduled or canceled.',
    resolve: ({ debitId }, _, { rows }) => rows.find('Debit', debitId),
  }),
  outboundFile: t.field({
    type: 'OutboundFile',
    nullable: true,
    description: 'The file that it wrote.',
    resolve: ({ outboundFileId }, _, { rows }) => rows.find('OutboundFile', outboundFileId),
  }),
}));

defineSecret('issuedPin', 'pin', 'The PIN that it issued.');

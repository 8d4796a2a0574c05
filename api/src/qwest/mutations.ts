import { answerCancellation, sendListingReport } from '@fisc/exchange';
import { defineCommand } from '../actions/mutation.js';
import { Done } from '../actions/result.js';
import { builder } from '../graphql/builder.js';
import { idOf } from '../graphql/ids.js';
import { ResultType } from './cancellation-response.js';
import { FormType } from './listing-report.js';

const ErrorInput = builder.inputType('CancellationErrorInput', {
  description: 'One reason why something was not canceled. The first three make up ERRCODE.',
  fields: (t) => ({
    form: t.string({ description: 'The form at fault, in up to 3 characters. Absent: CTQ.' }),
    field: t.string({ required: true, description: 'The field at fault, in up to 8 characters.' }),
    code: t.string({ required: true, description: 'The error code, in 3 characters.' }),
    message: t.string({ required: true, description: 'ERRMSG, in up to 255 characters.' }),
  }),
});

defineCommand(answerCancellation, {
  description: 'Answers a cancellation request that waits, by writing its 865.',
  permission: 'ANSWER_PARTNERS',
  input: (t) => ({
    cancellationId: t.id(idOf('Cancellation', 'The request.')),
    response: t.field({ type: ResultType, required: true, description: 'What came of it.' }),
    notCanceled: t.stringList({
      description: "For MIXED: some of the request's telephone numbers, but not all.",
    }),
    errors: t.field({ type: [ErrorInput], description: 'For BAD and MIXED: from 1 to 99.' }),
  }),
});

const NoteInput = builder.inputType('ListingNoteInput', {
  description: 'An error or a change. It needs a code, a remark or both.',
  fields: (t) => ({
    code: t.string({ description: 'LECODE.' }),
    remarks: t.stringList({ description: 'Its lines of text.' }),
  }),
});

const ListingInput = builder.inputType('ListingInput', {
  description: 'One directory listing.',
  fields: (t) => ({
    telephoneNumber: t.string({ description: 'LTN.' }),
    nonStandardNumber: t.string({ description: 'NSTN.' }),
    identifier: t.string({ description: 'ALI.' }),
    notes: t.field({ type: [NoteInput], description: 'Its errors or changes.' }),
  }),
});

defineCommand(sendListingReport, {
  description: 'Writes a Qwest 855, which tells a co-provider what became of its listings.',
  permission: 'ANSWER_PARTNERS',
  input: (t) => ({
    senderId: t.string({ required: true, description: "Qwest's id, for ISA06." }),
    applicationCode: t.string({ description: 'GS02. Absent: the same as `senderId`.' }),
    partnerQualifier: t.string({ required: true, description: 'ISA07, such as "ZZ".' }),
    partnerId: t.string({ required: true, description: "The co-provider's id: ISA08 and GS03." }),
    form: t.field({ type: FormType, required: true, description: 'The response type.' }),
    pon: t.string({ required: true, description: 'The purchase order number.' }),
    ccna: t.string({ description: "The carrier's abbreviation." }),
    lsrNumber: t.string({ description: 'The LSR number.' }),
    accountNumber: t.string({ description: 'AN, the telephone account.' }),
    headerNotes: t.field({ type: [NoteInput], description: "On the request's header: PONHDR." }),
    detailNotes: t.field({ type: [NoteInput], description: "On the request's detail: PONDTR." }),
    listings: t.field({ type: [ListingInput], description: 'In order.' }),
  }),
});

builder.objectFields(Done, (t) => ({
  cancellation: t.field({
    type: 'Cancellation',
    nullable: true,
    description: 'The cancellation request that it answered.',
    resolve: ({ cancellationId }, _, { rows }) => rows.find('Cancellation', cancellationId),
  }),
  listingReport: t.field({
    type: 'ListingReport',
    nullable: true,
    description: 'The 855 that it wrote.',
    resolve: ({ listingReportId }, _, { rows }) => rows.find('ListingReport', listingReportId),
  }),
}));

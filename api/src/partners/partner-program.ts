import type { PartnerProgram } from '@fisc/db';
import { partnerLevels, partnerStages, settingsInFull } from '@fisc/exchange';
import type { SettableRule } from '@fisc/programs';
import { builder } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';
import { defineRecord } from '../graphql/records.js';
import { filter } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';
import { stuckFilter } from '../overview/stuck.js';
import { LevelType } from '../programs/tables.js';
import { certificationOf, StepType } from './checklist.js';
import { PartnerKindType, PartnerStageType } from './enums.js';
import { errorRecordOf, ErrorRecordType } from './error-record.js';
import { programName, programWithId } from './known-program.js';
import { namedLike } from './partner.js';

type PartnerRule = SettableRule & { readonly own: SettableRule['level'] | undefined };

async function rulesOf(context: Context, place: PartnerProgram): Promise<PartnerRule[]> {
  const known = await programWithId(context, place.program);
  if (!known?.program.rules) return [];
  const [{ levels }, own] = [settingsInFull(known), partnerLevels(place, known.program)];
  return known.program.rules.map((rule) => ({
    ...rule,
    level: levels?.[rule.code] ?? rule.level,
    own: own[rule.code],
  }));
}

const Rule = builder.objectRef<PartnerRule>('PartnerRule').implement({
  description: "A rule whose level can be set for one partner's files.",
  fields: (t) => ({
    code: t.exposeString('code', { description: 'Its code.' }),
    description: t.exposeString('description', { description: 'What breaks it.' }),
    agencyLevel: t.expose('level', { type: LevelType, description: 'Its level for everyone.' }),
    level: t.expose('own', {
      type: LevelType,
      nullable: true,
      description: 'Its level for this partner, where one is set.',
    }),
  }),
});

defineRecord('StageMove', {
  description: "A change of a partner's stage in a program. It is never edited.",
  permission: 'READ_PARTNERS',
  fields: (t) => ({
    from: t.expose('from', {
      type: PartnerStageType,
      nullable: true,
      description: 'The stage before. Null for the first move.',
    }),
    to: t.expose('to', { type: PartnerStageType, description: 'The stage after.' }),
    overridden: t.exposeStringList('overridden', {
      description: 'The steps of the checklist that were not done, and were overridden.',
    }),
    author: t.string({
      description: 'The name of who moved it.',
      resolve: async ({ actionId }, _, { rows }) => (await rows.get('Action', actionId)).authorName,
    }),
    reason: t.string({
      description: 'Why, in their words.',
      resolve: async ({ actionId }, _, { rows }) => (await rows.get('Action', actionId)).reason,
    }),
    movedAt: t.field({
      type: 'DateTime',
      description: 'When.',
      resolve: async ({ actionId }, _, { rows }) =>
        (await rows.get('Action', actionId)).performedAt,
    }),
  }),
});

defineRecord('PartnerProgram', {
  description: 'Where a partner stands in one program.',
  permission: 'READ_PARTNERS',
  links: { partner: { to: 'Partner', by: 'partnerId', description: 'The partner.' } },
  fields: (t) => ({
    program: t.exposeString('program', { description: "The program's id." }),
    programName: t.string({
      description: "The program's name.",
      resolve: ({ program }, _, context) => programName(context, program),
    }),
    stage: t.expose('stage', { type: PartnerStageType, description: 'Its stage.' }),
    nextStages: t.field({
      type: [PartnerStageType],
      description: 'The stages that it can move to.',
      resolve: ({ stage }) => partnerStages[stage].next,
    }),
    moves: t.field({
      type: ['StageMove'],
      description: 'How it got there, the first move first.',
      resolve: ({ id }, _, { rows }) => rows.all('StageMove', 'partnerProgramId', id),
    }),
    checklist: t.field({
      type: [StepType],
      description: 'What it must do before production, and how much is done.',
      resolve: async ({ id }, _, context) => (await certificationOf(context, id)).steps,
    }),
    blockers: t.stringList({
      description: 'What keeps it from its next stage, or from filing.',
      resolve: async ({ id }, _, context) => (await certificationOf(context, id)).blockers,
    }),
    warnings: t.stringList({
      description: 'Those of the blockers that are no step of the checklist.',
      resolve: async ({ id }, _, context) => (await certificationOf(context, id)).warnings,
    }),
    readyFor: t.field({
      type: PartnerStageType,
      nullable: true,
      description: 'The stage that it can move on to with nothing overridden.',
      resolve: async ({ id }, _, context) => (await certificationOf(context, id)).readyFor,
    }),
    errors: t.field({
      type: ErrorRecordType,
      description: 'How its recent files in this program have fared.',
      resolve: ({ partnerId, program }, _, context) => errorRecordOf(context, partnerId, program),
    }),
    rules: t.field({
      type: [Rule],
      description: 'The rules whose levels can be set for it. Many programs have none.',
      resolve: (place, _, context) => rulesOf(context, place),
    }),
  }),
});

defineList('PartnerProgram', {
  permission: 'READ_PARTNERS',
  orders: { ...byArrival, ...sortedBy('PROGRAM', 'program', 'the id of the program') },
  filters: {
    stage: filter(PartnerStageType, 'Only those at this stage.', (stage) => ({ stage })),
    program: filter('String', 'Only those in the program with this id.', (program) => ({
      program,
    })),
    kind: filter(PartnerKindType, 'Only partners of this kind.', (kind) => ({ partner: { kind } })),
    stuck: stuckFilter,
    search: filter('String', "Part of the partner's name or login.", (text) => ({
      partner: namedLike(text),
    })),
  },
}).addToQuery('partnerPrograms', { description: 'Each partner in each of its programs.' });

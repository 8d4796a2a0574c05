import * as exchange from '@fisc/exchange';
import { defineCommand } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';
import { LevelType } from '../programs/tables.js';
import { PartnerKindType, PartnerStageType } from './enums.js';

const permission = 'MANAGE_PARTNERS';
const partner = idOf('Partner', 'The partner.');
const program = { required: true, description: "The program's id." } as const;

defineCommand(exchange.addPartner, {
  description: 'Adds a partner that has applied for some programs.',
  permission,
  input: (t) => ({
    name: t.string({ required: true, description: 'Its name.' }),
    kind: t.field({ type: PartnerKindType, required: true, description: 'What it is.' }),
    login: t.string({ required: true, description: 'Its login, which never changes.' }),
    programs: t.stringList({ required: true, description: 'The ids of its programs.' }),
  }),
});

defineCommand(exchange.addPartnerProgram, {
  description: "Records a partner's application for another program.",
  permission,
  input: (t) => ({ partnerId: t.id(partner), program: t.string(program) }),
});

defineCommand(exchange.movePartnerStage, {
  description:
    'Moves a partner to another stage. Its first move to testing issues its test password, and its first beyond, its production password: see `issuedPartnerPassword`.',
  permission,
  input: (t) => ({
    partnerId: t.id(partner),
    program: t.string(program),
    to: t.field({ type: PartnerStageType, required: true, description: 'The new stage.' }),
    override: t.boolean({
      required: true,
      defaultValue: false,
      description: 'Moves it though its checklist is not done. The reason must say why.',
    }),
  }),
});

defineCommand(exchange.signOffPartnerStep, {
  description: 'Ticks off a step of a checklist that no file can show.',
  permission,
  input: (t) => ({
    partnerId: t.id(partner),
    program: t.string(program),
    step: t.string({ required: true, description: "The step's key." }),
  }),
});

defineCommand(exchange.setPartnerRule, {
  description: "Sets a rule's level for one partner's files.",
  permission,
  input: (t) => ({
    partnerId: t.id(partner),
    program: t.string(program),
    code: t.string({ required: true, description: "The rule's code." }),
    level: t.field({ type: LevelType, description: "Null goes back to the agency's level." }),
  }),
});

import type { ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { ChoiceField, TextField, TickField } from '../actions/fields';
import { Row } from '../actions/layout';
import { Notice } from '../display/status';
import * as api from '../generated/graphql';
import { levels } from '../programs/words';
import { useViewer } from '../session/viewer';
import { showPassword } from './show-password';
import { partnerKinds } from './words';

const permission = 'MANAGE_PARTNERS';

/** A partner in one of its programs. */
export interface Place {
  partner: api.PartnerFragment;
  place: api.PartnerProgramFragment;
}

function about({ partner, place }: Place): Pick<Action, 'subject' | 'permission'> {
  return { subject: `${partner.name} · ${place.programName}`, permission };
}

function keyOf({ partner, place }: Place): { partnerId: string; program: string } {
  return { partnerId: partner.id, program: place.program };
}

function ProgramField({ name, except = [] }: { name: string; except?: string[] }): ReactNode {
  const choices = useViewer()
    .programs.filter(({ id }) => !except.includes(id))
    .toSorted((a, b) => a.name.localeCompare(b.name))
    .map((program) => [program.id, program.name] as const);
  return <ChoiceField name={name} label="Program" choices={Object.fromEntries(choices)} />;
}

export function addPartner(): Action {
  return action(api.AddPartnerDocument, {
    label: 'Record application',
    subject: 'A new trading partner',
    permission,
    initial: { kind: 'FILER', programs: [null] },
    fields: (
      <>
        <TextField name="name" label="Name" />
        <Row>
          <ChoiceField name="kind" label="Kind" choices={partnerKinds} />
          <TextField name="login" label="Login" description="For the gateway. It never changes." />
        </Row>
        <ProgramField name="programs.0" />
      </>
    ),
    leadsTo: ({ partner }) => partner && `/partners/${partner.id}`,
  });
}

export function addProgram({ id, name, programs }: api.PartnerFragment): Action {
  return action(api.AddPartnerProgramDocument, {
    label: 'Add program',
    subject: name,
    permission,
    initial: { partnerId: id },
    fields: <ProgramField name="program" except={programs.map(({ program }) => program)} />,
  });
}

function moveLabel(from: api.PartnerStage, to: api.PartnerStage): string {
  if (to === 'SUSPENDED') return 'Suspend';
  if (to === 'TESTING') return from === 'APPLIED' ? 'Start testing' : 'Send back to testing';
  return `Move to ${to.toLowerCase()}`;
}

export function moveTo(at: Place, to: api.PartnerStage): Action {
  const { stage, checklist } = at.place;
  const undone = checklist.filter(
    ({ isDone, inParallel }) =>
      !isDone && (to === 'PRODUCTION' || (to === 'PARALLEL' && !inParallel)),
  );
  return action(api.MovePartnerStageDocument, {
    ...about(at),
    label: moveLabel(stage, to),
    grave: to === 'SUSPENDED' || undone.length > 0,
    initial: { ...keyOf(at), to, override: false },
    fields: undone.length > 0 && (
      <>
        <Notice tone="warning">
          Its checklist is not done. It lacks: {undone.map(({ label }) => label).join('; ')}.
        </Notice>
        <TickField
          name="override"
          label="Override the checklist"
          description="Your reason, and what was not done, stay in its history."
        />
      </>
    ),
    afterwards: showPassword(`The ${to === 'TESTING' ? 'test' : 'production'} password`),
  });
}

export function signOff(at: Place, step: string): Action {
  return action(api.SignOffPartnerStepDocument, {
    ...about(at),
    label: 'Sign off',
    initial: { ...keyOf(at), step },
  });
}

export function setRule(at: Place): Action {
  const rules = at.place.rules.map(({ code, description }) => [code, description] as const);
  const choices = Object.entries(levels).map(([level, { label }]) => [level, label] as const);
  return action(api.SetPartnerRuleDocument, {
    ...about(at),
    label: 'Set a rule',
    initial: keyOf(at),
    fields: (
      <>
        <ChoiceField name="code" label="When" choices={Object.fromEntries(rules)} />
        <ChoiceField name="level" label="Level" choices={Object.fromEntries(choices)} />
      </>
    ),
  });
}

export function resetRule(at: Place, code: string): Action {
  return action(api.SetPartnerRuleDocument, {
    ...about(at),
    label: 'Use the agency’s level',
    initial: { ...keyOf(at), code, level: null },
  });
}

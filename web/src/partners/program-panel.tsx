import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton, ActionMenu } from '../actions/action-buttons';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Notice, Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { PartnerProgramFragment } from '../generated/graphql';
import { DataTable } from '../lists/data-table';
import { ShortList } from '../lists/short-list';
import { levels } from '../programs/words';
import { Checklist } from './checklist';
import { moveTo, resetRule, setRule, signOff, type Place } from './stage-actions';
import { stages } from './words';

graphql(`
  fragment PartnerProgram on PartnerProgram {
    id
    program
    programName
    stage
    nextStages
    readyFor
    warnings
    checklist {
      key
      label
      needed
      isDone
      inParallel
      needsSignOff
      ticks {
        label
        day
        line
        note
        transmission {
          id
          fileName
        }
      }
    }
    moves {
      id
      to
      author
      reason
      movedAt
      overridden
    }
    rules {
      code
      description
      agencyLevel
      level
    }
  }
`);

type Step = PartnerProgramFragment['checklist'][number];

function proofOf({ transmission, line, note }: Step['ticks'][number]): ReactNode {
  if (!transmission) return note;
  const href = `/transmissions/${transmission.id}${line ? `?line=${line}` : ''}`;
  return <TextLink href={href}>{transmission.fileName}</TextLink>;
}

function OwnRules(at: Place): ReactNode {
  const rules = at.place.rules.filter(({ level }) => level);
  if (rules.length === 0) return null;
  return (
    <DataTable
      rows={rules}
      empty={null}
      columns={[
        { header: 'Its Own Rule', cell: (rule) => rule.description, wrap: true },
        { header: 'Level', status: (rule) => levels[rule.level ?? rule.agencyLevel] },
        { header: 'For Others', cell: (rule) => levels[rule.agencyLevel].label },
        {
          header: 'Actions',
          controls: true,
          cell: ({ code }) => <ActionButton small label="Reset" action={resetRule(at, code)} />,
        },
      ]}
    />
  );
}

function History({ place }: Place): ReactNode {
  return (
    <ShortList
      noun={['move']}
      prefix={`${place.program}-`}
      rows={place.moves.toReversed()}
      empty={null}
      columns={[
        { header: 'Moved', cell: (move) => <Time at={move.movedAt} /> },
        { header: 'To', status: (move) => stages[move.to] },
        { header: 'By', cell: (move) => move.author },
        {
          header: 'Reason',
          wrap: true,
          cell: ({ reason, overridden }) => (
            <>
              {reason}
              {overridden.length > 0 && (
                <Text size="xs" c="var(--fisc-warning)">
                  Overridden: {overridden.join('; ')}
                </Text>
              )}
            </>
          ),
        },
      ]}
    />
  );
}

export function ProgramPanel(at: Place): ReactNode {
  const { programName, stage, nextStages, readyFor, warnings, checklist, rules } = at.place;
  const otherMoves = nextStages.filter((to) => to !== readyFor).map((to) => moveTo(at, to));
  const actions = (
    <>
      <Status {...stages[stage]} />
      <ActionButton primary action={readyFor && moveTo(at, readyFor)} />
      <ActionMenu groups={{ Stage: otherMoves, Rules: [rules.length > 0 && setRule(at)] }} />
    </>
  );
  return (
    <Panel title={programName} actions={actions}>
      {warnings.map((warning) => (
        <Box key={warning} px="md" pt="md">
          <Notice tone="warning">{warning}</Notice>
        </Box>
      ))}
      <Checklist
        steps={checklist}
        proof={proofOf}
        action={({ key, needsSignOff, isDone }: Step) => (
          <ActionButton small action={needsSignOff && !isDone && signOff(at, key)} />
        )}
      />
      <OwnRules {...at} />
      <History {...at} />
    </Panel>
  );
}

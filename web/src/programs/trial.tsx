import { Box, Button, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useContext, useEffect, useState, type ReactNode } from 'react';
import { ChecksContext, useActionForm, useValue } from '../actions/form';
import { showDate } from '../display/dates';
import { FieldGrid } from '../display/field-grid';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { Notice } from '../display/status';
import { graphql } from '../generated';
import type {
  TryConventionQuery,
  TryConventionQueryVariables,
  TxpConventionInput,
} from '../generated/graphql';
import { request } from '../server/request';
import { passesChecks } from './checks';
import classes from './programs.module.css';
import { Segment } from './segment';

const query = graphql(`
  query TryConvention($convention: TxpConventionInput!, $addenda: String!) {
    result: tryConvention(convention: $convention, addenda: $addenda) {
      __typename
      ... on Refusal {
        field
        message
      }
      ... on TriedAddenda {
        taxpayerId
        codeName
        taxTypeName
        periodEnd
        amount
        form
        goesToSuspense
        amounts {
          label
          amount
        }
        findings {
          severity
          message
          column
          length
        }
      }
    }
  }
`);

const onlyForSaving = ['convention.id', 'convention.name', 'effectiveFrom'];

type Tried = Extract<TryConventionQuery['result'], { __typename: 'TriedAddenda' }>;

function Reading({ tried, addenda }: { tried: Tried; addenda: string }): ReactNode {
  const { findings, goesToSuspense, periodEnd, amount } = tried;
  const verdict = goesToSuspense
    ? 'Its payment would go to suspense.'
    : 'Its payment would post, if the account exists.';
  return (
    <>
      <Notice tone={goesToSuspense ? 'bad' : 'good'}>{verdict}</Notice>
      {findings.map((finding, index) => (
        <Notice key={index} tone={finding.severity === 'ERROR' ? 'bad' : 'warning'}>
          {finding.message}
          {finding.column && <Segment mark={finding}>{addenda}</Segment>}
        </Notice>
      ))}
      <Box mx="calc(-1 * var(--mantine-spacing-md))">
        <FieldGrid
          columns={2}
          fields={{
            'Taxpayer ID': tried.taxpayerId,
            'Period End': periodEnd && showDate(periodEnd),
            Code: tried.codeName,
            'Tax Type': tried.taxTypeName,
            'Files Return': tried.form ?? false,
            'Entry Amount': amount && showMoney(amount),
            Amounts: tried.amounts.map((each, index) => (
              <div key={index}>
                {each.label} {showMoney(each.amount)}
              </div>
            )),
          }}
        />
      </Box>
    </>
  );
}

/** Reads a pasted addenda by the convention as it stands in the form. */
export function Trial(): ReactNode {
  const form = useActionForm();
  const checks = useContext(ChecksContext);
  const convention = useValue<TxpConventionInput>('convention');
  const [addenda, setAddenda] = useState('');
  const { data, error, mutate, reset, isPending } = useMutation({
    async mutationFn(variables: TryConventionQueryVariables) {
      if (!passesChecks(form, checks, onlyForSaving))
        throw new Error('Fill in the marked fields first.');
      const unnamed = { ...variables.convention, id: 'trial', name: 'Trial' };
      const { result } = await request(query, { ...variables, convention: unnamed });
      if (result.__typename === 'TriedAddenda') return result;
      if (result.field) form.setFieldError(result.field, result.message);
      throw new Error(`The convention has a fault. ${result.message}`);
    },
  });
  // An answer stands only as long as its question does.
  useEffect(reset, [JSON.stringify(convention), addenda]);
  const send = (): void => void (convention && mutate({ convention, addenda }));
  return (
    <div className={classes.trial}>
      <Panel title="Try It">
        <Stack p="md" gap="xs">
          <TextInput
            label="Addenda"
            description="Paste a TXP segment, or a whole addenda record. Nothing is saved."
            autoComplete="off"
            classNames={{ input: classes.segment }}
            value={addenda}
            onChange={({ target }) => setAddenda(target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              event.preventDefault();
              send();
            }}
          />
          <Button variant="default" loading={isPending} disabled={!addenda.trim()} onClick={send}>
            Try it
          </Button>
          {error && <Notice tone="bad">{error.message}</Notice>}
          {data && <Reading tried={data} addenda={addenda} />}
        </Stack>
      </Panel>
    </div>
  );
}

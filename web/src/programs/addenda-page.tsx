import { Button, NativeSelect, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode, type SubmitEvent } from 'react';
import { ChecksContext, FormProvider, useNewForm, type Checks, type Values } from '../actions/form';
import { Panel, Panels } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { Notice } from '../display/status';
import { graphql } from '../generated';
import type { BuildAddendaInput } from '../generated/graphql';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';
import { request } from '../server/request';
import { Page } from '../shell/page';
import { AddendaFields, type Questions } from './addenda-fields';
import { passesChecks } from './checks';
import { PaymentInstructions } from './payment-instructions';

const formsQuery = graphql(`
  query AddendaForms {
    programs {
      id
      name
      addendaForm {
        taxpayerId {
          label
          hint
        }
        accountNumber {
          label
          hint
        }
        asksForFein
        asksForTaxType
        asksForVerification
        period
        codes {
          code
          name
          form
          amountTypes {
            key
            label
            subtracts
          }
        }
      }
    }
  }
`);

const buildQuery = graphql(`
  query BuildAddenda($input: BuildAddendaInput!) {
    buildAddenda(input: $input) {
      payment {
        addenda
        amount
        transactionCode
        routingNumber
        accountNumber
        entryId
        entryMark
        batchDescription
      }
      findings {
        severity
        field
        message
      }
    }
  }
`);

function inputOf(values: Values): BuildAddendaInput {
  const amounts = Object.entries(values.amounts as Record<string, string | null>);
  return {
    ...(values as BuildAddendaInput),
    amounts: amounts.flatMap(([key, amount]) => (amount ? [{ key, amount }] : [])),
  };
}

function Builder({
  program,
  questions,
  chooser,
}: {
  program: string;
  questions: Questions;
  chooser: ReactNode;
}): ReactNode {
  const taxTypeCode = questions.codes.length === 1 ? questions.codes[0]?.code : null;
  const form = useNewForm({ initialValues: { program, taxTypeCode, amounts: {} } });
  const [checks] = useState<Checks>(() => new Map());
  const { data, error, mutate, reset, isPending } = useMutation({
    mutationFn: async (input: BuildAddendaInput) =>
      (await request(buildQuery, { input })).buildAddenda,
    onSuccess: ({ findings }) =>
      form.setErrors(
        Object.fromEntries(findings.map(({ field, message }) => [field ?? '', message])),
      ),
  });
  // An addenda for other figures than those in sight must not be there to copy.
  useEffect(reset, [JSON.stringify(form.getValues())]);

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (passesChecks(form, checks)) mutate(inputOf(form.getValues()));
    else reset();
  }

  const unplaced = data?.findings.filter(({ field }) => !checks.has(field ?? ''));
  return (
    <Panels>
      <Panel title="Payment">
        <form onSubmit={onSubmit} noValidate>
          <Stack p="md" gap="sm">
            {chooser}
            <FormProvider form={form}>
              <ChecksContext value={checks}>
                <AddendaFields questions={questions} />
              </ChecksContext>
            </FormProvider>
            {error && <Notice tone="bad">{error.message}</Notice>}
            {unplaced?.map(({ severity, message }) => (
              <Notice key={message} tone={severity === 'ERROR' ? 'bad' : 'warning'}>
                {message}
              </Notice>
            ))}
            <Button type="submit" w="fit-content" loading={isPending}>
              Build addenda
            </Button>
          </Stack>
        </form>
      </Panel>
      <Panel title="For the Filer’s Bank">
        {data?.payment ? (
          <PaymentInstructions payment={data.payment} />
        ) : (
          <Empty>Fill in the payment, and its addenda and entry appear here.</Empty>
        )}
      </Panel>
    </Panels>
  );
}

export function AddendaPage(): ReactNode {
  const [url, setUrl] = useUrlState();
  return (
    <Page
      title="Addenda Builder"
      subtitle="What a filer’s bank must send for an ACH credit to post. Nothing is saved."
    >
      <Loaded query={useData(formsQuery, {})}>
        {({ programs }) => {
          const choices = programs.filter(({ addendaForm }) => addendaForm);
          const chosen = choices.find(({ id }) => id === url.program) ?? choices[0];
          if (!chosen?.addendaForm)
            return (
              <Empty>
                The agency takes no TXP program. An admin can turn one on under Programs.
              </Empty>
            );
          const chooser = (
            <NativeSelect
              label="Program"
              autoFocus
              data={choices.map(({ id, name }) => ({ value: id, label: name }))}
              value={chosen.id}
              onChange={({ target }) => setUrl({ program: target.value })}
            />
          );
          return (
            <Builder
              key={chosen.id}
              program={chosen.id}
              questions={chosen.addendaForm}
              chooser={chooser}
            />
          );
        }}
      </Loaded>
    </Page>
  );
}

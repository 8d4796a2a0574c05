import { Checkbox, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { ChoiceField, TextField } from '../actions/fields';
import { useActionForm, useField, useValue } from '../actions/form';
import { Repeated, Row } from '../actions/layout';
import * as api from '../generated/graphql';

type Request = api.CancellationFragment;

function NotCanceledField({ numbers }: { numbers: readonly string[] }): ReactNode {
  const { value, set, shared } = useField<string[]>({
    name: 'notCanceled',
    label: 'Numbers not canceled',
  });
  return (
    <Checkbox.Group {...shared} value={value ?? []} onChange={set}>
      <Group my={6}>
        {numbers.map((number) => (
          <Checkbox key={number} value={number} label={number} />
        ))}
      </Group>
    </Checkbox.Group>
  );
}

function AnswerFields({ request: { kind, telephoneNumbers } }: { request: Request }): ReactNode {
  const form = useActionForm();
  const response = useValue<api.CancellationResult>('response');
  const errors = useValue<object[]>('errors') ?? [];
  const blank = { field: kind === 'APPOINTMENT' ? 'INQRES' : 'TNRES' };
  // What the new answer has no place for must not be sent with it.
  const refit = (chosen: string): void =>
    form.setValues({
      notCanceled: [],
      errors: chosen === 'GOOD' ? [] : errors.length > 0 ? errors : [{ ...blank }],
    });
  return (
    <>
      <ChoiceField
        name="response"
        label="Answer"
        choices={{
          GOOD: 'Good: all was canceled',
          BAD: 'Bad: nothing was canceled',
          ...(telephoneNumbers.length > 1 && { MIXED: 'Mixed: some numbers were canceled' }),
        }}
        onChoose={refit}
      />
      {response === 'MIXED' && <NotCanceledField numbers={telephoneNumbers} />}
      {(response === 'BAD' || response === 'MIXED') && (
        <Repeated name="errors" each="Error" blank={blank} least={1}>
          {(path) => (
            <>
              <Row>
                <TextField
                  name={`${path}.field`}
                  label="Field"
                  description="As the form names it."
                />
                <TextField name={`${path}.code`} label="Code" description="Three characters." />
              </Row>
              <TextField name={`${path}.message`} label="Message" />
            </>
          )}
        </Repeated>
      )}
    </>
  );
}

export function answerRequest(request: Request): Action | false {
  return (
    request.status === 'WAITING' &&
    action(api.AnswerCancellationDocument, {
      label: 'Answer',
      subject: `Request ${request.transactionNumber} from ${request.partner}`,
      permission: 'ANSWER_PARTNERS',
      initial: { cancellationId: request.id, notCanceled: [], errors: [] },
      fields: <AnswerFields request={request} />,
    })
  );
}

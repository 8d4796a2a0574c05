import type { ReactNode } from 'react';
import { graphql } from '../generated';
import type { ActionResultFragment, Permission } from '../generated/graphql';
import { request, type Operation } from '../server/request';
import type { Values } from './form';

graphql(`
  fragment ActionResult on ActionResult {
    __typename
    ... on Refusal {
      code
      field
      message
    }
    ... on AwaitingApproval {
      summary
    }
    ... on Done {
      summary
      account {
        id
      }
      remittance {
        id
      }
      bill {
        id
      }
      period {
        id
      }
      debit {
        id
      }
      outboundFile {
        id
      }
      partner {
        id
      }
      issuedPartnerPassword
      webhook {
        id
      }
      issuedWebhookSecret
      issuedPin
      issuedLocalityKey
      issuedApiKey
      issuedPassword
      effects {
        accountName
        accountNumber
        taxTypeName
        startDate
        endDate
        balanceBefore
        balanceAfter
        entries {
          type
          side
          amount
          submittedDate
        }
      }
    }
  }
`);

export type Refusal = Extract<ActionResultFragment, { __typename: 'Refusal' }>;
export type Done = Extract<ActionResultFragment, { __typename: 'Done' }>;
export type Receipt = Exclude<ActionResultFragment, Refusal>;

interface Request {
  reason: string;
  idempotencyKey: string;
  preview: boolean;
}

/** An input that the clerk has yet to fill in. */
type Draft<Input> = { [Name in keyof Input]?: Draft<Input[Name]> | null };

interface Presentation {
  /** On its button, and at the head of its dialog. */
  label: string;
  /** What it is done to. */
  subject?: string;
  /** CHANGE_LEDGER, unless given. */
  permission?: Permission;
  /** With none, the dialog opens on the preview. */
  fields?: ReactNode;
  wide?: boolean;
  /** It takes something back or shuts something. */
  grave?: boolean;
  /** Tells what only its answer holds. */
  afterwards?: (done: Done) => void;
  /** Where to go once it is done. */
  leadsTo?: (done: Done) => string | null;
}

export interface Action extends Presentation {
  /** The name of its mutation. */
  operation: string;
  initial: (today: string) => Values;
  send: (input: Values, request: Request) => Promise<ActionResultFragment>;
}

/** One thing that staff can do: a mutation, its input as it starts, and the fields that fill it in. */
export function action<Input extends object>(
  mutation: Operation<{ result: ActionResultFragment }, Request & { input: Input }>,
  {
    initial,
    ...presentation
  }: Presentation & { initial: NoInfer<Draft<Input> | ((today: string) => Draft<Input>)> },
): Action {
  return {
    ...presentation,
    operation: /result: (\w+)/.exec(mutation.toString())?.[1] ?? '',
    initial: (today) =>
      structuredClone(typeof initial === 'function' ? initial(today) : initial) as Values,
    send: async (input, rest) =>
      (await request(mutation, { input: input as Input, ...rest })).result,
  };
}

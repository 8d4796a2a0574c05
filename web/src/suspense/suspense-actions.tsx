import { Paper, Text } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { AccountField } from '../accounts/account-field';
import { action, type Action } from '../actions/action';
import { useActionForm, useValue } from '../actions/form';
import { Repeated, Row } from '../actions/layout';
import { showCount } from '../display/counts';
import { showMoney, sum } from '../display/money';
import * as api from '../generated/graphql';
import { LeftOver } from '../payments/left-over';
import { PartFields } from '../payments/payment-actions';
import { PeriodField } from '../periods/period-field';
import { isWellFounded, reasonsOf, useSuggestions, type Suggestion } from './suggestions';

type Item = api.QueuedItemFragment;

export function describeItems(items: readonly Item[]): string {
  const total = showMoney(sum(items.map(({ amount }) => amount)));
  const [only] = items;
  if (!only || items.length > 1) return `${showCount(items.length, 'item')} · ${total}`;
  return [total, only.remittance.payerName, `DLN ${only.remittance.dln}`]
    .filter(Boolean)
    .join(' · ');
}

function periodWhenBlank({ periodEnd }: Item): string {
  return periodEnd ? 'the one it named' : 'the oldest debt';
}

/** It starts on the best suggestion, with the reasons shown for as long as that is the choice. */
function Destination({ item, path }: { item: Item; path: string }): ReactNode {
  const form = useActionForm();
  const accountId = useValue<string>(`${path}.accountId`);
  const [best] = useSuggestions(item.id).data?.suspenseItem?.suggestions ?? [];
  useEffect(() => {
    if (best && isWellFounded(best) && accountId === null)
      form.setFieldValue(path, { accountId: best.account.id, periodEnd: best.periodEnd });
  }, [best]);
  const why = best?.account.id === accountId ? `Suggested: ${reasonsOf(best)}` : undefined;
  return (
    <Paper withBorder p="sm" bg="var(--fisc-tint)" role="group" aria-label={describeItems([item])}>
      <Text fw={600} mb={4}>
        {describeItems([item])}
      </Text>
      <Row shares="3fr 1fr">
        <AccountField name={`${path}.accountId`} label="Account" description={why} />
        <PeriodField name={`${path}.periodEnd`} whenBlank={periodWhenBlank(item)} />
      </Row>
    </Paper>
  );
}

export function postItems(items: readonly Item[]): Action {
  return action(api.PostSuspenseDocument, {
    label: 'Post to account',
    subject: items.length > 1 ? describeItems(items) : undefined,
    wide: true,
    initial: { items: items.map(({ id }) => ({ itemId: id, parts: [{}] })) },
    fields: items.map((item, index) => (
      <Destination key={item.id} item={item} path={`items.${index}.parts.0`} />
    )),
  });
}

export function postAsSuggested(item: Item, { account, periodEnd }: Suggestion): Action {
  return action(api.PostSuspenseDocument, {
    label: 'Post as suggested',
    subject: describeItems([item]),
    initial: { items: [{ itemId: item.id, parts: [{ accountId: account.id, periodEnd }] }] },
  });
}

export function splitItem(item: Item): Action {
  const parts = 'items.0.parts';
  return action(api.PostSuspenseDocument, {
    label: 'Split',
    subject: describeItems([item]),
    wide: true,
    initial: { items: [{ itemId: item.id, parts: [{}, {}] }] },
    fields: (
      <Repeated
        name={parts}
        each="Part"
        blank={{}}
        least={1}
        aside={<LeftOver parts={parts} total={item.amount} label="Stays in suspense" />}
      >
        {(path) => <PartFields path={path} whenBlank={periodWhenBlank(item)} />}
      </Repeated>
    ),
  });
}

export function markForReturn(items: readonly Item[]): Action {
  return action(api.MarkForReturnDocument, {
    label: 'Mark for return',
    subject: describeItems(items),
    initial: { itemIds: items.map(({ id }) => id) },
  });
}

export function reopenItem(item: Item): Action {
  return action(api.ReopenSuspenseDocument, {
    label: 'Put back in the queue',
    subject: describeItems([item]),
    initial: { itemIds: [item.id] },
  });
}

export function matchDebit(item: Item, remittanceId: string): Action {
  return action(api.MatchDebitDocument, {
    label: 'Match debit',
    subject: describeItems([item]),
    grave: true,
    initial: { itemId: item.id, remittanceId },
  });
}

import { Box, Input, Loader, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { closeSpotlight, Spotlight } from '@mantine/spotlight';
import { IconSearch } from '@tabler/icons-react';
import Router from 'next/router';
import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { showCount } from '../display/counts';
import { showDate } from '../display/dates';
import { showMoney } from '../display/money';
import { Failure } from '../display/states';
import { Status } from '../display/status';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { hrefOf, searchQuery, whereaboutsWords, type Answer, type Hit } from './hits';
import classes from './search.module.css';

const steps: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

function summaryOf({ hits, hasMore, amount, date }: Answer): string {
  const asked = amount && date ? ` for ${showMoney(amount)}, nearest to ${showDate(date)}` : '';
  if (hits.length === 0) return `Nothing was found${amount ? ` for ${showMoney(amount)}` : ''}.`;
  if (!hasMore) return `${showCount(hits.length, 'result')}${asked}.`;
  return `The first ${hits.length} results${asked}. Say more to narrow them.`;
}

/** Spotlight's own field chooses among fixed actions, and tells a screen reader nothing of them. */
export function Finder(): ReactNode {
  const readsLedger = useViewer().may('READ_LEDGER');
  const listId = useId();
  const [typed, setTyped] = useState('');
  const [place, setPlace] = useState(0);
  // Enter may come before the answer does, and must not open a hit of the text before.
  const [isLeaving, setLeaving] = useState(false);
  const [settled] = useDebouncedValue(typed.trim(), 200);
  const text = isLeaving ? typed.trim() : settled;
  const query = useData(searchQuery, { text }, { enabled: text !== '' });
  const answer = typed.trim() && text && !query.error ? query.data?.search : undefined;
  const isWaiting = typed.trim() !== '' && (text !== typed.trim() || query.isFetching);
  const hits = answer?.hits ?? [];
  const chosen = hits[Math.min(place, hits.length - 1)];
  const idOf = (hit: Hit): string => `${listId}-${hit.recordId}`;

  function open(hit: Hit): void {
    closeSpotlight();
    void Router.push(hrefOf(hit, readsLedger));
  }

  useEffect(() => {
    if (!isLeaving || isWaiting) return;
    if (chosen) open(chosen);
    setLeaving(false);
  });
  useEffect(() => {
    if (chosen) document.getElementById(idOf(chosen))?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = steps[event.key];
    if (event.nativeEvent.isComposing || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (!step) setLeaving(true);
    else if (chosen) setPlace((hits.indexOf(chosen) + step + hits.length) % hits.length);
  }

  return (
    <>
      <Input
        data-autofocus
        size="lg"
        variant="unstyled"
        classNames={{ input: classes.field }}
        role="combobox"
        aria-label="What to find"
        aria-autocomplete="list"
        aria-expanded={hits.length > 0}
        aria-controls={listId}
        aria-activedescendant={chosen && idOf(chosen)}
        autoComplete="off"
        spellCheck={false}
        maxLength={200}
        placeholder={
          readsLedger ? 'A name, any number, or an amount' : 'A name or an account number'
        }
        leftSection={<IconSearch size={20} stroke={1.7} aria-hidden />}
        rightSection={isWaiting && <Loader size="xs" aria-hidden />}
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
          setPlace(0);
          setLeaving(false);
        }}
        onKeyDown={onKeyDown}
      />
      <div
        id={listId}
        role="listbox"
        aria-label="Results"
        aria-busy={isWaiting}
        hidden={hits.length === 0}
        className={classes.hits}
      >
        {hits.map((hit) => (
          <Spotlight.Action
            key={hit.recordId}
            // It keeps `id` to itself.
            ref={(element) => element?.setAttribute('id', idOf(hit))}
            role="option"
            aria-selected={hit === chosen}
            className={classes.hit}
            label={hit.title}
            description={hit.detail}
            rightSection={hit.whereabouts && <Status {...whereaboutsWords[hit.whereabouts]} />}
            onClick={() => open(hit)}
          />
        ))}
      </div>
      {text && query.error && (
        <Box p="sm">
          <Failure error={query.error} retry={query.refetch} />
        </Box>
      )}
      <Spotlight.Footer>
        <Text size="xs" c="dimmed" role="status">
          {answer
            ? summaryOf(answer)
            : readsLedger
              ? 'Finds a name; an account number, SSN or FEIN; a DLN, trace, confirmation or bill number; or “$4,410 on the 15th”.'
              : 'Finds an account by its name, its number or another identifier.'}
        </Text>
      </Spotlight.Footer>
    </>
  );
}

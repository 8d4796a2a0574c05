import { Button, Stack } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { LabelledDate } from '../display/date-box';
import { parseDate, showDate } from '../display/dates';
import { Loaded } from '../display/states';
import { graphql } from '../generated';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { NotFoundPage } from '../shell/not-found-page';
import { Page } from '../shell/page';
import { describePeriod, trailTo } from './period-name';
import { Statement } from './statement';
import classes from './statement.module.css';

const query = graphql(`
  query Statement($id: ID!, $date: Date!, $today: Date!) {
    period(id: $id) {
      ...Period
      account {
        address {
          street
          city
          state
          zip
        }
      }
      asOf(date: $date) {
        ...PeriodThen
      }
    }
  }
`);

export function StatementPage(): ReactNode {
  const [url, setUrl] = useUrlState();
  const { today } = useViewer().agency;
  const chosen = parseDate(url.asOf ?? '');
  const date = chosen && chosen < today ? chosen : today;
  const answer = useData(query, { id: url.id ?? '', date, today });
  const period = answer.data?.period;
  if (period === null) return <NotFoundPage what="period" />;
  return (
    <Stack className={classes.page}>
      <div className={classes.screenOnly}>
        <Page
          title="Statement"
          subtitle={period && describePeriod(period)}
          trail={period && trailTo(period)}
          actions={
            <>
              <LabelledDate
                label="As of"
                placeholder={showDate(today)}
                value={chosen}
                onChange={(asOf) => setUrl({ asOf })}
              />
              <Button
                leftSection={<IconPrinter size={15} aria-hidden />}
                disabled={!period || answer.isPlaceholderData}
                onClick={() => window.print()}
              >
                Print
              </Button>
            </>
          }
        />
      </div>
      <Loaded query={answer}>{() => period && <Statement period={period} date={date} />}</Loaded>
    </Stack>
  );
}

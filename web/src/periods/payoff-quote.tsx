import type { ReactNode } from 'react';
import { LabelledDate } from '../display/date-box';
import { parseDate, showDate } from '../display/dates';
import { Figures } from '../display/field-grid';
import { negate, showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { graphql } from '../generated';
import { DataTable } from '../lists/data-table';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { additionKinds } from './words';

const query = graphql(`
  query Payoff($id: ID!, $date: Date!) {
    period(id: $id) {
      payoffQuote(date: $date) {
        __typename
        ... on Refusal {
          message
        }
        ... on PayoffQuote {
          date
          tax
          penalty
          interest
          waived
          paid
          total
          working {
            kind
            description
            from
            to
            amount
          }
        }
      }
    }
  }
`);

export function PayoffQuote({ periodId }: { periodId: string }): ReactNode {
  const [url, setUrl] = useUrlState();
  const { today } = useViewer().agency;
  const chosen = parseDate(url.payOn ?? '');
  const quoted = useData(query, { id: periodId, date: chosen ?? today });
  return (
    <Panel
      title="Payoff Quote"
      actions={
        <LabelledDate
          label="If paid on"
          placeholder={showDate(today)}
          value={chosen}
          onChange={(payOn) => setUrl({ payOn })}
        />
      }
    >
      <Loaded query={quoted}>
        {({ period }) => {
          const quote = period?.payoffQuote;
          if (quote?.__typename !== 'PayoffQuote') return <Empty>{quote?.message}</Empty>;
          return (
            <>
              <Figures
                fields={{
                  Tax: showMoney(quote.tax),
                  Penalty: showMoney(quote.penalty),
                  Interest: showMoney(quote.interest),
                  Waived: showMoney(negate(quote.waived)),
                  Paid: showMoney(negate(quote.paid)),
                  [`To Pay on ${showDate(quote.date)}`]: showMoney(quote.total),
                }}
              />
              <DataTable
                rows={quote.working}
                empty="No penalty or interest is due by this date."
                columns={[
                  { header: 'Charge', cell: ({ kind }) => additionKinds[kind] },
                  { header: 'From', date: ({ from }) => from },
                  { header: 'To', date: ({ to }) => to },
                  { header: 'Working', cell: ({ description }) => description, wrap: true },
                  { header: 'Amount', money: ({ amount }) => amount },
                ]}
              />
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}

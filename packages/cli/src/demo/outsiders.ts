import { addMou } from '@fisc/api';
import * as exchange from '@fisc/exchange';
import { addMonths, weekdays, withDay } from '@fisc/ledger';
import { made, type DemoHands } from './hands.js';

export const demoMouName = 'City of Bellmont';

/** No name under `.invalid` is ever anyone's, so even if it is resumed it sends nowhere. */
const origin = 'https://warehouse.demo.invalid';

/** A city that may read the sales tax. */
export async function addCityMou({ today, act }: DemoHands): Promise<void> {
  const startsOn = withDay(addMonths(today, -6), 1);
  const terms = { name: demoMouName, startsOn, taxTypes: ['sales'], showsPayments: true };
  await act(startsOn, addMou, terms, 'Signed by the mayor');
}

export async function addPausedWebhook({ ago, act }: DemoHands): Promise<void> {
  await act(ago(9), exchange.allowWebhookOrigin, { origin }, 'The state’s data warehouse');
  const webhook = { name: 'Data warehouse', url: `${origin}/fisc` };
  const { webhookId } = await act(ago(9), exchange.addWebhook, webhook, 'For the nightly reports');
  await act(ago(9), exchange.pauseWebhook, { webhookId: made(webhookId) }, 'It is not ready yet');
}

/** The bank's credits come in time. Illinois's overnight file does not, on whatever day one looks. */
export async function expectFiles({ ago, act }: DemoHands): Promise<void> {
  const files = [
    { program: 'mo-txp', days: 'BANKING_DAYS' as const, dueBy: '10:00' },
    { program: 'il-eft', days: 'WEEKDAYS' as const, weekdays: [...weekdays], dueBy: '00:00' },
  ];
  const schedule = { effectiveFrom: ago(1), files };
  await act(ago(1), exchange.setExpectedFiles, schedule, 'From the bank’s contract');
}

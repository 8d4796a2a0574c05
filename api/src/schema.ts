import type { GraphQLSchema } from 'graphql';
import { builder } from './graphql/builder.js';
import { assertGuarded } from './access/guarded.js';

// Each of these adds its types and fields to the builder.
import './access/viewer.js';
import './accounts/account-list.js';
import './accounts/account.js';
import './accounts/address.js';
import './accounts/customer.js';
import './accounts/registration.js';
import './actions/action.js';
import './agency/agency.js';
import './agency/programs.js';
import './approvals/approval.js';
import './bills/bill.js';
import './entries/application.js';
import './entries/entry.js';
import './graphql/scalars.js';
import './periods/period-list.js';
import './periods/period.js';
import './remittances/payment-list.js';
import './remittances/payment.js';
import './remittances/remittance-detail.js';
import './remittances/remittance-list.js';
import './remittances/remittance.js';
import './returns/return-list.js';
import './returns/schedule-line.js';
import './returns/tax-return.js';
import './suspense/suspense-item.js';
import './suspense/suspense-list.js';
import './transmissions/finding.js';
import './transmissions/lines.js';
import './transmissions/transmission-list.js';
import './transmissions/transmission.js';

export const schema: GraphQLSchema = builder.toSchema();

assertGuarded(schema);

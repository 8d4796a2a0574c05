import { AdjustmentStager } from '../adjustments/adjustment-stager.js';
import { WaitingAdjustmentStager } from '../adjustments/waiting-stager.js';
import { BulkWireReconciler, BulkWireStager } from '../bulk/wire-stagers.js';
import { AchTestStager } from '../credits/ach-test-stager.js';
import { ReversalStager } from '../credits/reversal-stager.js';
import { StatementStager } from '../credits/statement-stager.js';
import { WireStager } from '../credits/wire-stager.js';
import { BankAnswerStager } from '../debits/answers/answer-stager.js';
import { ReportedDebitStager } from '../debits/answers/reported-debit-stager.js';
import { DebitRequestStager } from '../debits/scheduling/request-stager.js';
import { FuelLoadStager, FuelReportStager } from '../fuel/stagers.js';
import { RelayedAnswerStager } from '../relayed/answer-stager.js';
import { RelayedPaymentStager } from '../relayed/payment-stager.js';
import { AccountChangeStager } from '../returns/account-change-stager.js';
import { ConfirmationStager } from '../outbound/confirmation-stager.js';
import { CoveredPeriodsStager } from '../returns/covered-periods-stager.js';
import { GraceStager } from '../returns/grace-stager.js';
import { InformationStager } from '../returns/information-stager.js';
import { LocalityLineStager } from '../localities/line-stager.js';
import { QwestStager } from '../qwest/stager.js';
import { ScheduleStager } from '../returns/schedule-stager.js';
import { ClaimStager } from './claim-stager.js';
import { RegistrationStager } from './registration-stager.js';
import type { FileInHand, Stager } from './stager.js';

/** In the order of posting. Wires amend the claims before those post, and later stagers may reuse their work table. */
export function stagersFor(file: FileInHand): Stager[] {
  const grace = new GraceStager(file);
  const relayed = new RelayedPaymentStager(file);
  return [
    new WireStager(file),
    grace,
    new BulkWireStager(file),
    relayed,
    new ReportedDebitStager(file),
    new ClaimStager(file),
    grace.afterClaims,
    relayed.afterClaims,
    new ScheduleStager(file),
    new FuelReportStager(file),
    new FuelLoadStager(file),
    new CoveredPeriodsStager(file),
    new InformationStager(file),
    new LocalityLineStager(file),
    new ReversalStager(file),
    new AchTestStager(file),
    new StatementStager(file),
    new QwestStager(file),
    new RegistrationStager(file),
    new DebitRequestStager(file),
    new RelayedAnswerStager(file),
    new BankAnswerStager(file),
    new ConfirmationStager(file),
    new AdjustmentStager(file),
    new WaitingAdjustmentStager(file),
    new BulkWireReconciler(file),
    new AccountChangeStager(file),
  ];
}

import type { AgencyDb, IsoDate, PaymentType } from '@fisc/db';
import { createWorkTable, insertRows, isBankingDay, rollForward } from '@fisc/ledger';
import type { Books, Cell } from '@fisc/ledger';
import type { PayerBankAccount } from '@fisc/programs';
import { constantOf } from '../../intake/constant.js';
import { nameCells, nameColumns } from '../../intake/names.js';
import { bankAccountCells, bankAccountColumns, fitsAnEntry } from '../bank-account-cells.js';

/** All scheduling starts from these, whether of one debit or of a file of them. */
export interface DebitRequest {
  /** Its place among the requests that are scheduled together. */
  readonly position: number;
  readonly line?: number;
  readonly lastLine?: number;
  readonly accountId?: bigint;
  /** Without an id, the account is looked up by these three. */
  readonly taxType?: string | null;
  readonly taxpayerId?: string | null;
  readonly tin?: string | null;
  readonly taxTypeCode?: string | null;
  /** Any day of the period. Without one, the debit pays the oldest debt first. */
  readonly periodEnd: IsoDate | null;
  readonly amount: bigint;
  readonly paymentType: PaymentType;
  readonly settlementDate: IsoDate;
  /** Without one, the enrolled account is debited. */
  readonly bankAccount?: PayerBankAccount | null;
  /** The first line of the return with which it stands or falls. */
  readonly returnLine?: number;
}

export function createRequestTable(db: AgencyDb): Promise<void> {
  return createWorkTable(
    db,
    'debit_request',
    `position int, line int, last_line int, ${nameColumns}, return_line int,
     lacks_return boolean DEFAULT false, tax_type_code text, period_end date, amount bigint,
     payment_type payment_type, given_date date, requested_date date,
     ${bankAccountColumns}, holder_type holder_type, bank_account_fits boolean`,
  );
}

export function stageRequests(
  { db, vault }: Books,
  requests: readonly DebitRequest[],
): Promise<void> {
  const dates = new Set(requests.map(({ settlementDate }) => settlementDate));
  const bankingDays = new Map([...dates].map((date) => [date, rollForward(date, isBankingDay)]));
  const rowOf = ({ bankAccount, ...request }: DebitRequest): Record<string, Cell> => ({
    position: request.position,
    line: request.line,
    last_line: request.lastLine,
    chosen_account_id: request.accountId?.toString(),
    ...nameCells(vault, {
      taxType: request.taxType ?? null,
      taxpayerId: request.taxpayerId ?? null,
      tin: request.tin,
    }),
    return_line: request.returnLine,
    tax_type_code: request.taxTypeCode,
    period_end: request.periodEnd,
    amount: request.amount.toString(),
    payment_type: request.paymentType,
    given_date: request.settlementDate,
    requested_date: bankingDays.get(request.settlementDate),
    ...bankAccountCells(vault, bankAccount ?? {}),
    holder_type: bankAccount && constantOf(bankAccount.holderType),
    bank_account_fits: fitsAnEntry(bankAccount ?? {}),
  });
  return insertRows(db, 'debit_request', requests.map(rowOf));
}

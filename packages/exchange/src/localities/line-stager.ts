import { totalDueOf, type LocalityLine } from '@fisc/programs';
import type { Row } from '../intake/table-stager.js';
import { PartStager } from '../returns/part-stager.js';
import { postLateCharges } from './late-charges.js';

export class LocalityLineStager extends PartStager<'locality_line'> {
  protected readonly kind = 'locality_line';
  #hasLateLines = false;

  protected rowOf({ amounts, ...line }: LocalityLine): Row {
    this.#hasLateLines ||= line.isLate && amounts !== null;
    return {
      locality: line.locality,
      locality_name: line.localityName,
      administrator: line.administrator,
      jurisdiction_account: line.jurisdictionAccount,
      tax_type: line.taxType,
      rate_type: line.rateType,
      is_police_jurisdiction: line.isPoliceJurisdiction,
      gross: `${line.gross}`,
      deductions: `${line.deductions}`,
      units: line.units,
      rate: amounts?.rate,
      tax: amounts?.tax.toString(),
      discount: amounts?.discount.toString(),
      credit: amounts?.credit.toString(),
      filing_penalty: amounts?.filingPenalty.toString(),
      payment_penalty: amounts?.paymentPenalty.toString(),
      interest: amounts?.interest.toString(),
      total_due: amounts && `${totalDueOf(amounts)}`,
      payment_method: line.paymentMethod,
      months: line.months,
      is_late: line.isLate,
    };
  }

  override async post(): Promise<void> {
    await super.post();
    if (this.#hasLateLines) await postLateCharges(this.file.books);
  }
}

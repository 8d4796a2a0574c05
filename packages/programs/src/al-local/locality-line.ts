/** What the agency's tables make of a line. Amounts are cents. */
export interface LocalityAmounts {
  /** A percentage, or for a fee the dollars for each unit. */
  readonly rate: string;
  readonly tax: bigint;
  readonly discount: bigint;
  /** Its part of the credit that the return claims. */
  readonly credit: bigint;
  readonly filingPenalty: bigint;
  readonly paymentPenalty: bigint;
  readonly interest: bigint;
}

/** One locality's tax of one type, at one rate, on a return. */
export interface LocalityLine {
  readonly locality: string;
  /** These two are null while the agency has set no localities. */
  readonly localityName: string | null;
  readonly administrator: string | null;
  readonly jurisdictionAccount: string | null;
  readonly taxType: string;
  readonly rateType: string;
  readonly isPoliceJurisdiction: boolean;
  readonly gross: bigint;
  readonly deductions: bigint;
  /** Vehicles withdrawn, or room nights. */
  readonly units: number;
  /** Null while the agency has set no rates. */
  readonly amounts: LocalityAmounts | null;
  /** These three are the return's, which the exports repeat on each line. */
  readonly paymentMethod: string;
  readonly months: number;
  readonly isLate: boolean;
}

/** Each form by its BAK01 and BAK02, the PO107 of its listings, and the N901 of their notes. */
// prettier-ignore
export const listingForms = {
  CONFIRMED: { name: 'Confirmation',         purpose: '06', type: 'AT', listing: 'DSRED', note: '82' },
  CHANGED:   { name: 'Accepted with change', purpose: '06', type: 'AC', listing: 'DLCHG', note: '82' },
  REJECTED:  { name: 'Rejected',             purpose: '44', type: 'RF', listing: 'DLERR', note: '1Q' },
} as const;

export type ListingForm = keyof typeof listingForms;

export interface ListingNote {
  /** LECODE. */
  readonly code?: string | null;
  readonly remarks: readonly string[];
}

export interface Listing {
  /** LTN. */
  readonly telephoneNumber?: string | null;
  /** NSTN. */
  readonly nonStandardNumber?: string | null;
  /** ALI. */
  readonly identifier?: string | null;
  readonly notes: readonly ListingNote[];
}

export interface ListingReportHeading {
  readonly form: ListingForm;
  readonly pon: string;
  readonly ccna?: string | null;
  readonly lsrNumber?: string | null;
}

/** A directory service request error detail (DSRED). */
export interface ListingReport extends ListingReportHeading {
  readonly accountNumber?: string | null;
  /** On the request as a whole: PONHDR, and then PONDTR. */
  readonly headerNotes: readonly ListingNote[];
  readonly detailNotes: readonly ListingNote[];
  readonly listings: readonly Listing[];
}

/** How one portion of a return is paid. */
export type Means = 'debit' | 'credit' | 'check' | 'international' | 'later' | 'nothing';

/** Whose taxes a return holds. Where it holds both, `small` and `large` are the state's portion. */
export type Mix = 'state small' | 'state large' | 'self' | 'both small' | 'both large';

/** The state's portion is large from $750 up. */
export const largePortion = 75_000n;

interface PaymentMethod {
  readonly name: string;
  /** How it pays the state-administered portion, and the self-administered one. */
  readonly state: Means;
  readonly self: Means;
  readonly suits: readonly Mix[];
}

const stateOnly = ['state small', 'state large'] as const;
const both = ['both small', 'both large'] as const;

// prettier-ignore
export const localPaymentMethods = {
  M: { name: 'Check',                                                state: 'check',         self: 'nothing',       suits: stateOnly },
  E: { name: 'ACH debit',                                            state: 'debit',         self: 'debit',         suits: [...stateOnly, ...both] },
  V: { name: 'ACH credit',                                           state: 'credit',        self: 'credit',        suits: [...stateOnly, 'self'] },
  X: { name: 'Filed without payment',                                state: 'later',         self: 'nothing',       suits: ['state large'] },
  A: { name: 'ACH debit of self-administered taxes',                 state: 'nothing',       self: 'debit',         suits: ['self'] },
  F: { name: 'International payment',                                state: 'international', self: 'international', suits: ['self', ...both] },
  P: { name: 'ACH debit, with no payment of the state’s portion',    state: 'later',         self: 'debit',         suits: ['both large'] },
  T: { name: 'International, with no payment of the state’s portion', state: 'later',        self: 'international', suits: ['both large'] },
  S: { name: 'ACH debit, with a check for the state’s portion',      state: 'check',         self: 'debit',         suits: ['both small'] },
  R: { name: 'International, with a check for the state’s portion',  state: 'check',         self: 'international', suits: ['both small'] },
  Z: { name: 'Nothing due',                                          state: 'nothing',       self: 'nothing',       suits: ['state small', 'self', 'both small'] },
} as const satisfies Record<string, PaymentMethod>;

export type LocalPaymentMethod = keyof typeof localPaymentMethods;

export function isDebited(code: LocalPaymentMethod): boolean {
  return localPaymentMethods[code].self === 'debit';
}

/** The codes that suit any of some mixes. */
export function methodsFor(mixes: readonly Mix[]): LocalPaymentMethod[] {
  return Object.entries<PaymentMethod>(localPaymentMethods)
    .filter(([, { suits }]) => mixes.some((mix) => suits.includes(mix)))
    .map(([code]) => code as LocalPaymentMethod);
}

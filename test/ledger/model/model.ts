// The ledger as simply as it can be put: lists of amounts in memory, and no entries at all.
// It shares no code with the real one. Each operation returns false where the real one must refuse.

export const months = ['2026-01-31', '2026-02-28', '2026-03-31', '2026-04-30'];
export const today = '2026-12-18';
export const approvalLimit = 1000;
/** Flat, so that the model needs no calendar: for any tax that was unpaid on the due date. */
export const latePenalty = 500;
export const [onTime, late] = ['2026-01-15', '2026-11-02'];
const monthEnds = { [onTime]: '2026-01-31', [late]: '2026-11-30' };

const total = (amounts) => amounts.reduce((sum, amount) => sum + amount, 0);

export class Model {
  accounts = new Map();
  periods = new Map();
  /** By DLN: `{ date, reversed, payments: [{ period, amount }], suspense: [{ amount, ... }] }`. */
  remittances = new Map();
  approvals = [];

  period(number, end) {
    const key = `${number} ${end}`;
    if (!this.periods.has(key)) {
      const fresh = {
        returns: [],
        amended: false,
        assessments: [],
        moves: [],
        refunded: 0,
        waived: 0,
      };
      this.periods.set(key, { ...fresh, key, number, end, isAssessed: false });
    }
    return this.periods.get(key);
  }

  /** Money in and, if negative, out, with its date. */
  money(period) {
    const paid = [...this.remittances.values()].flatMap(({ date, payments }) =>
      payments
        .filter((payment) => payment.period === period)
        .map(({ amount }) => ({ date, amount })),
    );
    return [...paid, ...period.moves];
  }

  penalty(period) {
    const tax = total([...period.returns, ...period.assessments]);
    const timely = total(
      this.money(period)
        .filter(({ date }) => date === onTime)
        .map(({ amount }) => amount),
    );
    return period.isAssessed && tax > timely ? Math.max(latePenalty - period.waived, 0) : 0;
  }

  figures(period) {
    const liabilities = total([...period.returns, ...period.assessments]) + this.penalty(period);
    const resources = total(this.money(period).map(({ amount }) => amount));
    const isAdjusted = period.amended || period.returns.length > 1 || period.assessments.length > 0;
    const status =
      period.returns.length === 0 ? 'NOT_FILED' : isAdjusted ? 'FILED_ADJUSTED' : 'FILED';
    return { liabilities, resources, status };
  }

  balance(period) {
    const { liabilities, resources } = this.figures(period);
    return liabilities - resources;
  }

  place(remittance, number, end, amount) {
    let left = amount;
    const owing = end ? [] : months.map((month) => this.period(number, month));
    for (const [period, owed] of owing.map((each) => [each, this.balance(each)])) {
      const part = Math.min(left, owed);
      if (part > 0) remittance.payments.push({ period, amount: part });
      left -= Math.max(part, 0);
    }
    if (left > 0)
      remittance.payments.push({
        period: this.period(number, end ?? monthEnds[remittance.date]),
        amount: left,
      });
  }

  receive(dln, date) {
    this.remittances.set(dln, { dln, date, reversed: false, payments: [], suspense: [] });
    return this.remittances.get(dln);
  }

  open(number) {
    if (this.accounts.get(number) === 'OPEN') return false;
    this.accounts.set(number, 'OPEN');
    for (const remittance of this.remittances.values()) {
      for (const item of remittance.suspense.filter(
        (each) => each.number === number && !each.marked,
      )) {
        remittance.suspense.splice(remittance.suspense.indexOf(item), 1);
        this.place(remittance, number, item.end, item.amount);
      }
    }
  }

  fileReturn(period, kind, amount) {
    if ((kind === 'ORIGINAL') !== (period.returns.length === 0)) return false;
    if (kind === 'REPLACEMENT') Object.assign(period, { returns: [], amended: true });
    period.returns.push(amount);
  }

  withdrawLastReturn(period) {
    period.returns.pop();
    period.amended &&= period.returns.length > 0;
  }

  reverse(remittance) {
    if (remittance.reversed) return false;
    Object.assign(remittance, { reversed: true, payments: [], suspense: [] });
  }

  carry(from, to, amount) {
    if (amount > -this.balance(from)) return false;
    const date = this.money(from)
      .filter((each) => each.amount > 0)
      .map((each) => each.date)
      .sort()
      .at(-1);
    from.moves.push({ date, amount: -amount });
    to.moves.push({ date, amount });
  }

  refund(period, amount, { approved = false } = {}) {
    if (amount > -this.balance(period)) return false;
    if (!approved && period.refunded + amount > approvalLimit)
      return void this.approvals.push({ period, amount });
    period.refunded += amount;
    period.moves.push({ date: today, amount: -amount });
  }

  waive(period, amount) {
    if (amount > this.penalty(period)) return false;
    period.waived += amount;
  }

  /** All that the real ledger must agree with. */
  state() {
    const periods = [...this.periods.values()].map((period) => [period.key, this.figures(period)]);
    const items = [...this.remittances.values()].flatMap(({ suspense }) => suspense);
    const sumOf = (marked) =>
      total(items.filter((item) => Boolean(item.marked) === marked).map(({ amount }) => amount));
    return {
      periods: Object.fromEntries(periods.filter(([, figures]) => !isBlank(figures))),
      open: sumOf(false),
      marked: sumOf(true),
    };
  }
}

export function isBlank({ liabilities, resources, status }) {
  return liabilities === 0 && resources === 0 && status === 'NOT_FILED';
}

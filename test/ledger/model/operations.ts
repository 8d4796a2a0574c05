import * as fisc from '@fisc/ledger';
import { otherClerk } from '../../support/ledger.js';
import { months, onTime, today } from './model.js';

// An operation looks at the world and at its dice, and gives two ways of doing one thing: `real`
// and `model`. Where it has nothing to work on, it gives nothing.

export const numbers = ['100', '200', '300'];
const pick = (list, die) => list[die % list.length];

async function accountOf({ office }, die) {
  const number = pick(numbers, die);
  return { number, accountId: (await office.db.account.findFirst({ where: { number } }))?.id };
}

async function periodOf({ office, model }, die) {
  const rows = await office.db.period.findMany({
    where: { endDate: { in: months.map((month) => new Date(month)) } },
    include: { account: true },
    orderBy: [{ account: { number: 'asc' } }, { endDate: 'asc' }],
  });
  const row = pick(rows, die);
  const end = row?.endDate.toISOString().slice(0, 10);
  return (
    row && {
      periodId: row.id,
      accountId: row.accountId,
      end,
      period: model.period(row.account.number, end),
    }
  );
}

/** Finds a payment or an open suspense item in the model, and its twin in the database. */
async function heldMoney({ office, model }, kind, die) {
  const all = [...model.remittances.values()].flatMap((remittance) =>
    remittance[kind].map((held) => ({ remittance, held })),
  );
  const found = pick(
    all.filter(({ held }) => !held.marked),
    die,
  );
  if (!found) return undefined;
  const { remittance, held } = found;
  const same = { remittance: { dln: remittance.dln }, amount: held.amount };
  const row =
    kind === 'suspense'
      ? await office.db.suspenseItem.findFirstOrThrow({ where: { ...same, status: 'OPEN' } })
      : await office.db.payment.findFirstOrThrow({
          where: {
            ...same,
            status: 'POSTED',
            period: { endDate: new Date(held.period.end), account: { number: held.period.number } },
          },
        });
  const take = () =>
    remittance[kind].includes(held) && remittance[kind].splice(remittance[kind].indexOf(held), 1);
  return { ...found, id: row.id, take };
}

function onPeriod(build) {
  return async (world, dice) => {
    const target = await periodOf(world, dice.target);
    return target && build(world, { ...dice, ...target });
  };
}

export const operations = {
  async openOrClose({ office, model }, { target }) {
    const { number, accountId } = await accountOf({ office }, target);
    if (!accountId) {
      const input = {
        number,
        name: number,
        tin: number.repeat(3),
        taxType: 'sales',
        filingFrequency: 'MONTHLY',
      };
      return {
        real: () => office.attempt(fisc.registerAccount, input),
        model: () => model.open(number),
      };
    }
    if (model.accounts.get(number) === 'CLOSED') {
      return {
        real: () => office.attempt(fisc.reopenAccount, { accountId }),
        model: () => model.open(number),
      };
    }
    const close = () =>
      model.accounts.get(number) === 'OPEN' && model.accounts.set(number, 'CLOSED');
    return { real: () => office.attempt(fisc.closeAccount, { accountId }), model: close };
  },

  async fileReturn({ office, model }, { target, month, choice, amount }) {
    const { number, accountId } = await accountOf({ office }, target);
    const kind = pick(['ORIGINAL', 'ORIGINAL', 'REPLACEMENT', 'ADDITION'], choice);
    const input = {
      accountId,
      periodEnd: month,
      kind,
      form: 'R',
      submittedDate: onTime,
      taxDue: BigInt(amount),
    };
    return (
      accountId && {
        real: () => office.attempt(fisc.fileReturn, input),
        model: () => model.fileReturn(model.period(number, month), kind, amount),
      }
    );
  },

  async keyCheck({ office, model }, { target, month, choice, amount, dln, date }) {
    const { number, accountId } = await accountOf({ office }, target);
    const periodEnd = choice % 3 === 0 ? null : month;
    const payments = [{ accountId, periodEnd, amount: BigInt(amount), type: 'RETURN' }];
    const input = {
      dln,
      amount: BigInt(amount),
      method: 'CHECK',
      delivery: 'MAIL',
      deliveryDate: date,
      payments,
    };
    return (
      accountId && {
        real: () => office.attempt(fisc.keyRemittance, input),
        model: () => model.place(model.receive(dln, date), number, periodEnd, amount),
      }
    );
  },

  async sendFile({ office, model }, { month, amount, dln, date }) {
    const rows = [...numbers, '999'].map((number, at) => ({
      number,
      end: month,
      amount: amount + at,
    }));
    const lines = rows.map(
      (row) =>
        `${dln},${row.number},sales,${month},${(row.amount / 100).toFixed(2)},${date},check,return`,
    );
    const header =
      'dln,account_number,tax_type,period_end,amount,submitted_date,method,payment_type';
    return {
      real: () => office.send([header, ...lines].join('\n')),
      model() {
        const remittance = model.receive(dln, date);
        for (const row of rows) {
          if (model.accounts.get(row.number) === 'OPEN')
            model.place(remittance, row.number, month, row.amount);
          else remittance.suspense.push({ ...row });
        }
      },
    };
  },

  async reverse({ office, model }, { target }) {
    const remittance = pick([...model.remittances.values()], target);
    const row =
      remittance && (await office.db.remittance.findFirst({ where: { dln: remittance.dln } }));
    return (
      row && {
        real: () => office.attempt(fisc.reverseRemittance, { remittanceId: row.id }),
        model: () => model.reverse(remittance),
      }
    );
  },

  async move(world, { target, month, choice, amount }) {
    const { office, model } = world;
    const [payment, { number, accountId }] = [
      await heldMoney(world, 'payments', target),
      await accountOf(world, choice),
    ];
    if (!payment || !accountId) return undefined;
    const { remittance, held, id: paymentId } = payment;
    const [isWhole, to] = [choice % 2 === 0, { accountId, periodEnd: month }];
    const moved = isWhole ? held.amount : Math.ceil(amount / 2);
    return {
      real: () =>
        isWhole
          ? office.attempt(fisc.transferPayment, { paymentId, ...to })
          : office.attempt(fisc.splitPayment, {
              paymentId,
              parts: [{ ...to, amount: BigInt(moved) }],
            }),
      model() {
        if (model.period(number, month) === held.period || moved > held.amount || !payment.take())
          return false;
        model.place(remittance, number, month, moved);
        model.place(remittance, held.period.number, held.period.end, held.amount - moved);
      },
    };
  },

  async postSuspense(world, { target, month, choice, amount }) {
    const { office, model } = world;
    const [item, { number, accountId }] = [
      await heldMoney(world, 'suspense', target),
      await accountOf(world, choice),
    ];
    if (!item || !accountId) return undefined;
    const { remittance, held } = item;
    // A rest must not equal another item of the remittance, or its twin could not be told.
    const part =
      choice % 2 === 0 && held.amount > amount + 10 && amount > 10 ? amount : held.amount;
    const items = [
      { itemId: item.id, parts: [{ accountId, periodEnd: month, amount: BigInt(part) }] },
    ];
    return {
      real: () => office.attempt(fisc.postSuspense, { items }),
      model() {
        if (held.marked || !item.take()) return false;
        model.place(remittance, number, month, part);
        if (part < held.amount) remittance.suspense.push({ ...held, amount: held.amount - part });
      },
    };
  },

  async markForReturn(world, { target }) {
    const item = await heldMoney(world, 'suspense', target);
    return (
      item && {
        real: () => world.office.attempt(fisc.markForReturn, { itemIds: [item.id] }),
        model: () =>
          item.remittance.suspense.includes(item.held) &&
          !item.held.marked &&
          (item.held.marked = true),
      }
    );
  },

  async approve({ office, model }) {
    const [wanted] = model.approvals;
    if (!wanted) return undefined;
    const period = {
      endDate: new Date(wanted.period.end),
      account: { number: wanted.period.number },
    };
    const { id: approvalId } = await office.db.approval.findFirstOrThrow({
      where: { status: 'WAITING', amount: wanted.amount, period },
    });
    const command = wanted.amount <= -model.balance(wanted.period) ? fisc.approve : fisc.decline;
    return {
      real: () => office.attempt(command, { approvalId }, { author: otherClerk }),
      model() {
        if (model.approvals[0] !== wanted) return false;
        if (
          command === fisc.approve &&
          model.refund(wanted.period, wanted.amount, { approved: true }) === false
        )
          return false;
        model.approvals.shift();
      },
    };
  },

  refund: onPeriod(({ office, model }, { periodId, period, amount }) => ({
    real: () => office.attempt(fisc.refundCredit, { periodId, amount: BigInt(amount) }),
    model: () => model.refund(period, amount),
  })),

  carry: onPeriod(({ office, model }, { periodId, period, month, end, amount }) => ({
    real: () =>
      office.attempt(fisc.carryCreditForward, {
        periodId,
        toPeriodEnd: month,
        amount: BigInt(amount >> 2 || 1),
      }),
    model: () =>
      month > end && model.carry(period, model.period(period.number, month), amount >> 2 || 1),
  })),

  assessTax: onPeriod(({ office }, { periodId, period, amount }) => ({
    real: () => office.attempt(fisc.assessTax, { periodId, amount: BigInt(amount) }),
    model: () => period.assessments.push(amount),
  })),

  assessPenalties: onPeriod(({ office }, { periodId, period }) => ({
    real: () => office.attempt(fisc.assessPenalties, { periodId }),
    model: () => (period.isAssessed = true),
  })),

  waive: onPeriod(({ office, model }, { periodId, period, amount }) => ({
    real: () =>
      office.attempt(fisc.waive, {
        periodId,
        waives: 'PENALTY',
        amount: BigInt(1 + (amount % 400)),
      }),
    model: () => model.waive(period, 1 + (amount % 400)),
  })),

  bill: onPeriod(({ office, model }, { periodId, period }) => ({
    real: () => office.attempt(fisc.issueBill, { periodId, payBy: today }),
    model: () => model.balance(period) > 0,
  })),

  withdrawReturn: onPeriod(async ({ office, model }, { periodId, period }) => {
    const where = { periodId, returnId: { not: null }, adjustsId: null, adjustments: { none: {} } };
    const entry = await office.db.entry.findFirst({ where, orderBy: { id: 'desc' } });
    const [{ returns }, count] = [period, period.returns.length];
    return (
      entry && {
        real: () => office.attempt(fisc.reverseEntry, { entryId: entry.id }),
        model: () =>
          period.returns === returns &&
          returns.length === count &&
          model.withdrawLastReturn(period),
      }
    );
  }),
};

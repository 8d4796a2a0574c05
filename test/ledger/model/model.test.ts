import { Refusal } from '@fisc/ledger';
import fc from 'fast-check';
import { ledgerFaults, useOffices } from '../../support/ledger.js';
import { approvalLimit, isBlank, late, latePenalty, Model, months, onTime } from './model.js';
import { operations } from './operations.js';

const newOffice = useOffices();

const commonest = [
  'fileReturn',
  'fileReturn',
  'keyCheck',
  'keyCheck',
  'refund',
  'refund',
  'approve',
  'carry',
  'assessPenalties',
  'waive',
  'openOrClose',
];
const dice = fc.noBias(
  fc.record({
    name: fc.constantFrom(...Object.keys(operations), ...commonest),
    target: fc.nat(59),
    choice: fc.nat(59),
    month: fc.constantFrom(...months.slice(0, 3)),
    date: fc.constantFrom(onTime, late),
    amount: fc.integer({ min: 1, max: 5000 }),
  }),
);
/** The operations of one step run at the same moment. */
const steps = fc.array(fc.oneof(fc.tuple(dice), fc.tuple(dice), fc.tuple(dice, dice, dice)), {
  minLength: 40,
  maxLength: 40,
});

async function realState({ db }) {
  const periods = (await db.period.findMany({ include: { account: true } })).map((period) => [
    `${period.account.number} ${period.endDate.toISOString().slice(0, 10)}`,
    {
      liabilities: Number(period.totalLiabilities),
      resources: Number(period.totalResources),
      status: period.filingStatus,
    },
  ]);
  const sumOf = async (status) =>
    Number(
      (await db.suspenseItem.aggregate({ where: { status }, _sum: { amount: true } }))._sum.amount,
    );
  return {
    periods: Object.fromEntries(periods.filter(([, figures]) => !isBlank(figures))),
    open: await sumOf('OPEN'),
    marked: await sumOf('MARKED_FOR_RETURN'),
  };
}

function permutations(list) {
  if (list.length < 2) return [list];
  return list.flatMap((first, at) =>
    permutations(list.toSpliced(at, 1)).map((rest) => [first, ...rest]),
  );
}

/** Remembers every object of the model, and gives a function that puts each back as it was. */
function checkpoint(value, saved = new Map()) {
  if (typeof value === 'object' && !saved.has(value)) {
    const copy = value instanceof Map ? [...value] : Object.entries(value);
    saved.set(value, copy);
    for (const [, member] of copy) checkpoint(member, saved);
  }
  return () => {
    for (const [object, entries] of saved) {
      if (object instanceof Map) object.clear();
      else if (Array.isArray(object)) object.length = 0;
      else for (const key of Object.keys(object)) object[key] = undefined;
      for (const [key, member] of entries) {
        if (object instanceof Map) object.set(key, member);
        else object[key] = member;
      }
    }
  };
}

/** What ran at once must have the results, and leave the state, of some one order of running. */
async function runAtOnce(world, planned, done) {
  const { office, model } = world;
  const results = await Promise.all(planned.map(({ real }) => real()));
  const refused = results.map((result) => result instanceof Refusal);
  planned.forEach(({ name }, at) => refused[at] || done.add(name));

  const payments = await office.db.payment.findMany({ where: { status: 'POSTED' } });
  const waiting = await office.db.approval.count({ where: { status: 'WAITING' } });
  const amounts = (list) => list.map(({ amount }) => Number(amount)).sort((a, b) => a - b);
  const real = { refused, waiting, payments: amounts(payments), ...(await realState(office)) };

  const restore = checkpoint(model);
  let mismatch;
  for (const order of permutations([...planned.keys()])) {
    restore();
    const expected = [];
    for (const at of order) expected[at] = planned[at].model() === false;
    const paid = amounts(
      [...model.remittances.values()].flatMap((remittance) => remittance.payments),
    );
    try {
      return expect(real).toEqual({
        refused: expected,
        waiting: model.approvals.length,
        payments: paid,
        ...model.state(),
      });
    } catch (error) {
      mismatch ??= error;
    }
  }
  throw new Error(`After ${planned.map(({ name }) => name)}: ${mismatch.message}`);
}

test('random runs of every operation, some at once, agree with a simple model and verify', async () => {
  const done = new Set();
  const run = async (script) => {
    const office = await newOffice();
    const penalty = {
      method: 'GREATER_OF',
      failure: 'LATE_PAYMENT',
      amount: `${latePenalty / 100}`,
      percent: '0',
    };
    await office.set('penalties', 'sales', { rules: [penalty] });
    await office.set('interest', 'sales', { method: 'SIMPLE', annualPercent: '0' });
    await office.set('approvalLimits', null, { refund: `${approvalLimit / 100}`, waiver: '1000' });
    const world = { office, model: new Model() };

    const opening = [0, 1].map((target) => [{ name: 'openOrClose', target }]);
    for (const [index, step] of [...opening, ...script].entries()) {
      const planned = [];
      for (const [at, roll] of step.entries()) {
        const plan = await operations[roll.name](world, { ...roll, dln: `D${index}-${at}` });
        if (plan) planned.push({ ...plan, name: roll.name });
      }
      await runAtOnce(world, planned, done);
    }
    expect(await ledgerFaults(office.database)).toEqual([]);
  };
  const { MODEL_SEED: seed = 1, MODEL_RUNS: numRuns = 10 } = process.env;
  await fc.assert(fc.asyncProperty(steps, run), {
    seed: Number(seed),
    numRuns: Number(numRuns),
    endOnFailure: true,
  });
  expect([...done].sort()).toEqual(Object.keys(operations).sort());
}, 600_000);

import { toDateColumn, type IsoDate } from '@fisc/db';
import * as ledger from '@fisc/ledger';
import { input, Refusal, type Books } from '@fisc/ledger';
import type { MoneyPairing } from '@fisc/programs';
import { z } from 'zod';
import { programsOf } from '../agencies/agency-programs.js';
import { reconcileFiler } from './reconcile-filer.js';
import { countsAsPaidOn, showAwaited, type Filer } from './waiting.js';

const transmittalForm = z.object({
  /** Needed only by an agency that takes more than one such program. */
  program: input.text(100).nullish(),
  firmName: input.text(200),
  firmAddress: input.text(300).nullish(),
  filerId: z
    .string()
    .trim()
    .regex(/^\d{4}$/, 'A filer ID has four digits.'),
  taxYear: z.int().min(1900, 'Give all four digits.').max(2199, 'Give a real year.'),
  /** Without one, the check pays a balance due. */
  quarter: z.int().min(1, 'Give 1 to 4.').max(4, 'Give 1 to 4.').nullish(),
  fileSentOn: input.date.nullish(),
  voucherCount: z.int().min(1, 'Give at least 1.').max(999_999, 'Give at most 999,999.'),
  amount: input.cents,
  checkNumber: input.text(20).nullish(),
  /** The received date, unless given. */
  postmarkDate: input.date.nullish(),
  /** Today, unless given. */
  receivedDate: input.date.nullish(),
});

type Form = z.output<typeof transmittalForm>;

function programFor(books: Books, { program: named }: Form): [string, MoneyPairing] {
  const [first, second] = programsOf(books, books.today).flatMap(
    ({ program: { id, pairing } }): [string, MoneyPairing][] =>
      pairing?.with === 'money' && id === (named ?? id) ? [[id, pairing]] : [],
  );
  if (second) throw new Refusal('INVALID_INPUT', 'Name the program.', 'program');
  return ledger.found(first, 'program of voucher files in this agency', 'program');
}

async function refuseIfKeyed({ db }: Books, filer: Filer, form: Form): Promise<void> {
  const { checkNumber, amount } = form;
  if (!checkNumber) return;
  const remittance = { amount, status: 'ACTIVE', detail: { checkNumber } } as const;
  const earlier = await db.bulkPayment.findFirst({
    where: { ...filer, item: { remittance } },
    include: { item: { include: { remittance: true } } },
  });
  if (!earlier) return;
  const message = `This check is already keyed, with DLN ${earlier.item.remittance.dln}.`;
  throw new Refusal('ALREADY_EXISTS', message, 'checkNumber');
}

async function submittedDateOf(
  { db, agency }: Books,
  { program, filerId }: Filer,
  amount: bigint,
  sentOn: IsoDate,
): Promise<IsoDate> {
  const [row] = await db.$queryRaw<{ day: IsoDate }[]>`
    SELECT ${countsAsPaidOn(agency.id, 'm')}::text AS day
    FROM (VALUES (${program}::text, ${filerId}::text, ${amount}::bigint, ${sentOn}::date))
      m (program, filer_id, amount, submitted_date)`;
  return row?.day ?? sentOn;
}

/** Records the check as a remittance that is all in suspense, and gives its id. */
async function suspendCheck(books: Books, form: Form, claim: ledger.Claim): Promise<bigint> {
  const { db, agency } = books;
  await ledger.createClaimTable(db);
  await ledger.stageClaims(db, [claim]);
  await ledger.postStagedClaims(books, () => undefined);
  const remittanceId = await ledger.firstPosted(books, 'remittance');
  await db.remittanceDetail.create({
    data: { agencyId: agency.id, remittanceId, delivery: 'MAIL', checkNumber: form.checkNumber },
  });
  return remittanceId;
}

/** Records a check that pays a voucher file, from its transmittal form. */
export const keyBulkCheck = ledger.command({
  kind: 'keyBulkCheck',
  input: transmittalForm,
  changesRegister: true,
  async run(books, form) {
    const { db, agency } = books;
    const { filerId, voucherCount, amount, firmAddress, fileSentOn } = form;
    const receivedDate = form.receivedDate ?? books.today;
    const sentOn = form.postmarkDate ?? receivedDate;
    input.refuseIfFuture(books, receivedDate, 'receivedDate');
    if (sentOn > receivedDate)
      throw new Refusal('INVALID_INPUT', 'This is after the received date.', 'postmarkDate');
    const [program, pairing] = programFor(books, form);
    const filer = { program, filerId };
    await refuseIfKeyed(books, filer, form);

    const submittedDate = await submittedDateOf(books, filer, amount, sentOn);
    const remittanceId = await suspendCheck(books, form, {
      position: 0,
      taxType: pairing.taxType,
      submittedDate,
      fault: { reason: 'AWAITING_VOUCHERS', detail: showAwaited(filerId, voucherCount) },
      money: {
        ...{ amount, receivedDate, paymentType: form.quarter ? 'ESTIMATED' : 'RETURN' },
        remittance: { method: 'CHECK', depositDate: receivedDate, payerName: form.firmName },
      },
    });
    const item = await db.suspenseItem.findFirstOrThrow({ where: { remittanceId } });
    await db.bulkPayment.create({
      data: {
        ...{ agencyId: agency.id, ...filer, itemId: item.id, voucherCount, firmAddress },
        period: pairing.periodOf(form.taxYear, form.quarter ?? null),
        fileSentOn: fileSentOn ? toDateColumn(fileSentOn) : null,
      },
    });

    await reconcileFiler(books, filer);
    const { file } = await db.bulkPayment.findFirstOrThrow({
      where: { itemId: item.id },
      include: { file: { include: { transmission: true } } },
    });
    return {
      remittanceId,
      summary: [
        `Records a check of ${ledger.showMoney(amount)} from filer ${filerId}, submitted on ${ledger.showDate(submittedDate)}.`,
        file
          ? `Sets it against "${file.transmission.fileName}", whose filer is told: ${file.message}`
          : 'Holds it in suspense until its voucher file comes.',
      ],
    };
  },
});

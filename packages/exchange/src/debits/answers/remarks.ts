import { Prisma, type BankAnswerKind } from '@fisc/db';
import { inBatches, showMoney, type Books, type Remark, type RemarkListener } from '@fisc/ledger';

interface Unheeded {
  readonly position: number;
  readonly line: number;
  readonly kind: BankAnswerKind;
  readonly result: 'UNMATCHED' | 'REPEATED' | 'NOT_APPLIED';
  readonly trace: string;
  readonly amount: bigint;
  readonly sentAmount: bigint | null;
  readonly isEnrolled: boolean;
}

const unheeded = Prisma.sql`
  SELECT position, line, kind, result, original_trace AS trace, amount,
    sent_amount AS "sentAmount", is_enrolled AS "isEnrolled"
  FROM answered WHERE result IN ('UNMATCHED', 'REPEATED', 'NOT_APPLIED') ORDER BY position`;

function explain({ kind, result, trace, amount, sentAmount, isEnrolled }: Unheeded): string {
  if (result === 'UNMATCHED') {
    return sentAmount === null
      ? `The agency sent no entry with trace number ${trace}. Ask the bank about it.`
      : `This returns ${showMoney(amount)}, but entry ${trace} was of ${showMoney(sentAmount)}. Ask the bank about it.`;
  }
  if (kind === 'RETURN') {
    return result === 'REPEATED'
      ? `Entry ${trace} has already been returned.`
      : `The payment of entry ${trace} has already been reversed by staff.`;
  }
  if (result === 'REPEATED') return `The correction to entry ${trace} has already been made.`;
  return isEnrolled
    ? `The notice about entry ${trace} gives no routing number, account number or account type to use.`
    : `The bank account of entry ${trace} is not one that is enrolled. Tell the taxpayer.`;
}

function remarkOf(answer: Unheeded): Remark {
  const { position, line, kind, result, amount } = answer;
  const code = `debit.${result}-${kind}`.toLowerCase().replaceAll('_', '-');
  const said = { position, line, code, message: explain(answer) };
  if (amount > 0n) {
    return {
      ...said,
      outcome: 'suspense',
      severity: 'error',
      consequence: 'The money is in suspense.',
    };
  }
  return result === 'UNMATCHED'
    ? { ...said, outcome: 'rejected', severity: 'error', consequence: 'Nothing is changed.' }
    : { ...said, outcome: 'accepted', severity: 'warning', consequence: 'Nothing is changed.' };
}

export async function remarkOnAnswers({ db }: Books, listen: RemarkListener): Promise<void> {
  for await (const answers of inBatches<Unheeded>(db, unheeded)) listen(answers.map(remarkOf));
}

import type { Cancellation, Transmission } from '@fisc/db';
import { addMonths, dateAt, type Books } from '@fisc/ledger';
import { misfitOf, responseRules, reusedTransaction, reusedTransactionError } from '@fisc/programs';
import type {
  DescribedRule,
  CancellationHeading,
  QueryDocument,
  ResponseDocument,
} from '@fisc/programs';
import { partnerHash, shownPartner } from '../interchanges/partners.js';
import { claimIfWaiting, kindOf, recordResponse } from './cancellations.js';

export interface Objection {
  readonly rule: DescribedRule;
  readonly message: string;
}

/** The latest request under a TXNUM that passed its edits. */
function latestRequest(
  books: Books,
  coProvider: string,
  { ccna, transactionNumber }: CancellationHeading,
): Promise<Cancellation | null> {
  const sender = partnerHash(books, coProvider);
  return books.db.cancellation.findFirst({
    where: { partnerHash: sender, ccna, transactionNumber, passedEdits: true },
    orderBy: { id: 'desc' },
  });
}

/** Intake holds the sender's lock, so of two queries with one TXNUM the second finds the first. */
async function isReused(
  books: Books,
  { coProvider, query }: QueryDocument,
  receivedAt: Date,
): Promise<boolean> {
  const earlier = await latestRequest(books, coProvider, query);
  const dayOf = (moment: Date): string => dateAt(moment, books.agency.timeZone);
  return earlier !== null && dayOf(receivedAt) < addMonths(dayOf(earlier.receivedAt), 1);
}

/** Keeps a query, and with one that fails its edits the BAD that its acknowledgment will carry. */
export async function takeInQuery(
  books: Books,
  { id: transmissionId, receivedAt }: Transmission,
  line: number,
  document: QueryDocument,
): Promise<Objection | undefined> {
  const { coProvider, query } = document;
  const { ccna, transactionNumber, pon, companyCode, inquiryResponseNumber } = query;
  const reuse =
    document.errors.length === 0 && (await isReused(books, document, receivedAt))
      ? reusedTransactionError()
      : undefined;
  const errors = reuse ? [reuse] : document.errors;
  const { id: cancellationId } = await books.db.cancellation.create({
    data: {
      ...{ agencyId: books.agency.id, transmissionId, line, receivedAt },
      ...{ ccna, transactionNumber, pon, companyCode, inquiryResponseNumber },
      partner: shownPartner(coProvider),
      partnerHash: partnerHash(books, coProvider),
      kind: kindOf(query),
      telephoneNumbers: [...query.telephoneNumbers],
      passedEdits: errors.length === 0,
    },
  });
  if (errors.length > 0) {
    const about = { cancellationId, transmissionId, transactionNumber, respondedAt: receivedAt };
    const answer = { response: 'BAD', notCanceled: [], errors } as const;
    await recordResponse(books, answer, { ...about, origin: 'EDITS', author: null });
  }
  return reuse && { rule: reusedTransaction, message: reuse.message };
}

async function objectionToPairing(
  books: Books,
  request: Cancellation,
  { heading, answer }: ResponseDocument,
): Promise<Objection | undefined> {
  if (!(await claimIfWaiting(books, request))) {
    const message = `Request ${request.transactionNumber} has been answered already, and that answer stands. This one is kept, unpaired.`;
    return { rule: responseRules['already-answered'], message };
  }
  const echoes = heading.pon === request.pon && kindOf(heading) === request.kind;
  const fault = echoes
    ? misfitOf(request, answer)?.message
    : 'A response must echo the PON and TXTYP of its request.';
  if (!fault) return undefined;
  const message = `This does not fit request ${request.transactionNumber}, which goes on waiting. ${fault}`;
  return { rule: responseRules.misfit, message };
}

/** Keeps a response, paired with its request if there is one that it can answer. */
export async function takeInResponse(
  books: Books,
  { id: transmissionId, receivedAt, senderName }: Transmission,
  document: ResponseDocument,
): Promise<Objection | undefined> {
  const { coProvider, heading, answer } = document;
  const request = await latestRequest(books, coProvider, heading);
  const objection = request ? await objectionToPairing(books, request, document) : undefined;
  await recordResponse(books, answer, {
    cancellationId: request && !objection ? request.id : null,
    transmissionId,
    transactionNumber: heading.transactionNumber,
    origin: 'FILE',
    author: senderName,
    respondedAt: receivedAt,
  });
  return objection;
}

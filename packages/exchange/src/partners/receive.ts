import type { Channel, Transmission } from '@fisc/db';
import type { JobQueue } from '../jobs/queue.js';
import { receiveFile, type IncomingFile } from '../transmissions/receive.js';
import type { PartnerSession } from './authenticate.js';

export interface PartnerFile extends Pick<IncomingFile, 'fileName' | 'program' | 'bytes'> {
  readonly channel: Channel;
  /** The person who sent it, where one signed in. Otherwise the partner is its sender. */
  readonly sender?: IncomingFile['sender'];
}

/** A partner's software, as the author of what it sends and fetches. */
export function senderOf({ id, name }: PartnerSession['partner']): IncomingFile['sender'] {
  return { id: `partner:${id}`, name };
}

/** A partner's file as intake takes any file. */
export function asIncoming({ partner, mode }: PartnerSession, file: PartnerFile): IncomingFile {
  return {
    ...file,
    sender: file.sender ?? senderOf(partner),
    partnerId: partner.id,
    filer: partner.login,
    isTest: mode === 'TEST',
  };
}

/** The one way in for every channel. Whether the partner may send the file is judged at intake. */
export function receivePartnerFile(
  session: PartnerSession,
  queue: JobQueue,
  file: PartnerFile,
): Promise<Transmission> {
  return receiveFile(session.ledger, queue, asIncoming(session, file));
}

import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Partner } from '@fisc/db';
import { knownProgram, loadSettings, receivePartnerFile, sealedSource } from '@fisc/exchange';
import type { JobQueue } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import type { Program } from '@fisc/programs';
import { Router, type Request } from 'express';
import { z } from 'zod';
import type { Admit, Caller } from '../access/caller.js';
import { recordReveal } from '../audit/routes.js';
import { readId } from '../graphql/ids.js';
import { HttpError, parseRequest } from '../http/errors.js';
import { sendSample } from '../programs/samples.js';
import { uploadSlots } from '../transmissions/upload.js';
import { accessEnded, ownPartner } from './own-partner.js';

type Contact = Caller & { readonly partner: Partner };

/** Apart from staff's, so that partners cannot crowd them out. */
const portalUploadsAtOnce = 4;

const parameters = z.object({
  fileName: z.string('Name the file, as in /portal/uploads?fileName=return.txt&mode=test.'),
  // There is no default, so that a test can never post by an oversight.
  mode: z.enum(['test', 'production'], 'Write mode=test or mode=production.'),
  program: z.string('Name one program.').optional(),
});

async function ownProgram({ ledger, partner }: Contact, id: string): Promise<Program> {
  const places = await ledger.db.partnerProgram.findMany({ where: { partnerId: partner.id } });
  const isOwn = places.some(({ program }) => program === id);
  const known = isOwn && knownProgram(await loadSettings(ledger), id, todayOf(ledger));
  if (!known) throw new HttpError(404, 'You have no such program.');
  return known.program;
}

export function portalRoutes(admit: Admit, queue: JobQueue): Router {
  async function contactOf(request: Request): Promise<Contact> {
    const caller = await admit(request, 'USE_PORTAL');
    const partner = await ownPartner(caller);
    if (!partner) throw new HttpError(403, accessEnded);
    return { ...caller, partner };
  }
  const upload = uploadSlots(portalUploadsAtOnce);

  return Router()
    .post('/portal/uploads', async (request, reply) => {
      const contact = await contactOf(request);
      const { fileName, program, ...given } = parseRequest(parameters, request.query);
      if (program) await ownProgram(contact, program);
      const mode = given.mode === 'test' ? 'TEST' : 'PRODUCTION';
      const file = { fileName, program, sender: contact.user, channel: 'PORTAL' } as const;
      await upload(request, reply, (bytes) =>
        receivePartnerFile({ ...contact, mode }, queue, { ...file, bytes }),
      );
    })
    .get('/downloads/portal/samples/:program', async (request, reply) => {
      sendSample(reply, await ownProgram(await contactOf(request), request.params.program));
    })
    .get('/downloads/portal/acknowledgments/:id', async (request, reply) => {
      const { ledger, partner, user } = await contactOf(request);
      const id = readId('Acknowledgment', request.params.id);
      const answer = await ledger.db.acknowledgment.findFirst({
        where: { id, transmission: { partnerId: partner.id } },
        include: { file: true },
      });
      if (!answer) throw new HttpError(404, 'You have no such acknowledgment.');
      await recordReveal(request, user, { sealedFileId: answer.fileId });
      reply.attachment(answer.file.fileName).type('text/plain');
      await pipeline(Readable.from(sealedSource(ledger, answer.fileId)()), reply);
    });
}

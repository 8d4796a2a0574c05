import { PartnerKind } from '@fisc/db';
import { command, input, Refusal } from '@fisc/ledger';
import { z } from 'zod';
import { lockPartner } from './partner.js';

/** What is left out stays as it is. The login never changes: its passwords and keys are bound to it. */
export const editPartner = command({
  kind: 'editPartner',
  input: z.object({
    partnerId: input.id,
    name: input.text(120).optional(),
    kind: z.enum(PartnerKind).optional(),
    transmitterId: z
      .string()
      .trim()
      .toUpperCase()
      .regex(/^[A-Z\d]{5}$/, 'A transmitter ID is five letters and digits.')
      .nullish(),
  }),
  async run(books, { partnerId, ...changes }) {
    const { db } = books;
    const before = await lockPartner(books, partnerId);
    const { transmitterId } = changes;
    const holder = transmitterId && (await db.partner.findFirst({ where: { transmitterId } }));
    if (holder && holder.id !== partnerId) {
      const message = `${holder.name} already has this transmitter ID.`;
      throw new Refusal('ALREADY_EXISTS', message, 'transmitterId');
    }
    const after = await db.partner.update({ where: { id: partnerId }, data: changes });
    const kind = after.kind.toLowerCase().replace('_', ' ');
    const summary = [
      after.name !== before.name && `Renames ${before.name} to ${after.name}.`,
      after.kind !== before.kind && `Changes the kind of ${after.name} to ${kind}.`,
      after.transmitterId !== before.transmitterId &&
        `Changes the transmitter ID of ${after.name} to ${after.transmitterId ?? 'none'}.`,
    ].filter((sentence) => sentence !== false);
    if (summary.length === 0) throw new Refusal('ALREADY_DONE', 'Nothing would change.');
    return { partnerId, summary };
  },
});

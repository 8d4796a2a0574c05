import { command, found, input, lastMomentOf, Refusal, showDate } from '@fisc/ledger';
import { z } from 'zod';
import { mouNamed, showLimit } from '../mous/mou-commands.js';
import { allPermissions, permissions, permissionsOf } from '../permissions.js';
import { name, role, showRole } from '../users/new-user.js';
import { newKey } from './api-keys.js';

export const keyHolders = { apiKeys: { some: {} } };

export const issueApiKey = command({
  kind: 'issueApiKey',
  issues: 'api-key',
  input: z.object({
    name,
    role,
    permissions: z.array(z.enum(allPermissions)).min(1, 'Choose at least one.').nullish(),
    expiresOn: input.date.nullish(),
    mouId: input.id.nullish(),
  }),
  async run(books, { permissions: asked, expiresOn, mouId, ...given }) {
    const { db, agency, author, now, today } = books;
    // With that one, a key could issue itself a wider key or a longer life.
    const offered = permissionsOf(given.role).filter((each) => each !== 'MANAGE_ACCESS');
    const beyond = asked?.find((each) => !offered.some((own) => own === each));
    if (beyond) {
      const message = `A key with the role ${showRole(given.role)} may not ${permissions[beyond].allows}.`;
      throw new Refusal('INVALID_INPUT', message, 'permissions');
    }
    if (expiresOn && expiresOn < today)
      throw new Refusal('INVALID_INPUT', 'This date is in the past.', 'expiresOn');

    const scope = offered.filter((each) => asked?.includes(each) ?? true);
    const expiresAt = expiresOn ? lastMomentOf(expiresOn, agency.timeZone) : null;
    const mou = await mouNamed(books, mouId);
    const issuer = await db.user.findFirst({ where: { id: author.id } });
    const { secret, holder } = newKey({ ...given, agencyId: agency.id, scope, expiresAt }, now);
    await db.user.create({ data: { ...holder, mouId, personId: issuer?.personId ?? issuer?.id } });
    const summary = [
      `Issues the key “${given.name}” with the role ${showRole(given.role)}${showLimit(mou)}.`,
      ...(asked
        ? [`It may only ${scope.map((each) => permissions[each].allows).join('; ')}.`]
        : []),
      expiresOn ? `It works through ${showDate(expiresOn)}.` : 'It does not expire.',
      `For approvals, it and ${author.name} are one person.`,
    ];
    return { secret, summary };
  },
});

export const revokeApiKey = command({
  kind: 'revokeApiKey',
  input: z.object({ keyId: input.id }),
  async run({ db, now }, { keyId: serial }) {
    const holder = await db.user.findFirst({ where: { serial, ...keyHolders } });
    const { id, ...key } = found(holder, 'key', 'keyId');
    if (key.deactivatedAt) throw new Refusal('ALREADY_DONE', 'The key is already revoked.');
    const apiKeys = { updateMany: { where: {}, data: { enabled: false } } };
    await db.user.update({ where: { id }, data: { deactivatedAt: now, apiKeys } });
    return { summary: [`Revokes the key “${key.name}” at once, and for good.`] };
  },
});

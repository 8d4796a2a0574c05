import { randomInt } from 'node:crypto';
import { PartnerMode, type Partner, type PartnerStage, type Vault } from '@fisc/db';
import { command, input, Refusal, type Books, type Outcome } from '@fisc/ledger';
import { z } from 'zod';
import { lockPartner, loginKeyOf } from './partner.js';
import { partnerStages, stageAllows } from './stages.js';

/** No look-alikes, and nothing that a shell, a URL or an old transmitter would trip on. */
const alphabet = 'ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz23456789';
/** About 116 bits, which is why a keyed hash is enough. */
const passwordLength = 20;

/** What a password or a key is found by. A login holds no colon, so the parts cannot run together. */
export function secretHash(vault: Vault, login: string, secret: string): Buffer<ArrayBuffer> {
  return vault.hash('partner-secret', `${loginKeyOf(login)}:${secret}`);
}

export function newPassword(): string {
  const draw = (): string => alphabet.charAt(randomInt(alphabet.length));
  return Array.from({ length: passwordLength }, draw).join('');
}

async function issue(books: Books, partner: Partner, mode: PartnerMode): Promise<string> {
  const { db, vault, agency, now } = books;
  const password = newPassword();
  const key = { partnerId: partner.id, mode };
  const update = { hash: secretHash(vault, partner.login, password), issuedAt: now };
  await db.partnerPassword.upsert({
    where: { partnerId_mode: key },
    create: { ...key, ...update, agencyId: agency.id },
    update,
  });
  return password;
}

/** Issues the password that a stage calls for, unless the partner has it already. */
export async function issueIfDue(
  books: Books,
  partner: Partner,
  stage: PartnerStage,
): Promise<Pick<Outcome, 'summary' | 'secret'>> {
  const mode = partnerStages[stage].modes.at(-1);
  if (!mode || (await books.db.partnerPassword.count({ where: { partnerId: partner.id, mode } })))
    return { summary: [] };
  const secret = await issue(books, partner, mode);
  return { secret, summary: [`Issues its ${mode.toLowerCase()} password.`] };
}

export const issuePartnerPassword = command({
  kind: 'issuePartnerPassword',
  issues: 'partner-password',
  input: z.object({ partnerId: input.id, mode: z.enum(PartnerMode) }),
  async run(books, { partnerId, mode }) {
    const partner = await lockPartner(books, partnerId);
    if (!partner.programs.some(({ stage }) => stageAllows(stage, mode))) {
      const stages = mode === 'TEST' ? 'testing or beyond' : 'parallel or production';
      const message = `${partner.name} has no program in ${stages}, so it gets no ${mode.toLowerCase()} password.`;
      throw new Refusal('NOT_ALLOWED', message, 'mode');
    }
    return {
      partnerId,
      secret: await issue(books, partner, mode),
      summary: [
        `Issues ${partner.name} a new ${mode.toLowerCase()} password. Any earlier one stops working.`,
      ],
    };
  },
});

import { createHmac, randomBytes } from 'node:crypto';

// As the Standard Webhooks specification has it, so that its libraries can verify.

const webhookSecretPrefix = 'whsec_';

export function newSecret(): string {
  return webhookSecretPrefix + randomBytes(32).toString('base64');
}

export interface Message {
  /** The same on every attempt. */
  readonly id: string;
  readonly body: string;
}

/** One signature for each secret. A receiver needs only one of them to match. */
export function signedHeaders(
  { id, body }: Message,
  secrets: readonly string[],
  now: Date,
): Record<string, string> {
  const timestamp = `${Math.floor(now.getTime() / 1000)}`;
  const sign = (secret: string): string => {
    const key = Buffer.from(secret.slice(webhookSecretPrefix.length), 'base64');
    return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`;
  };
  return {
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': secrets.map(sign).join(' '),
  };
}

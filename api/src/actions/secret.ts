import type { SecretKind } from '@fisc/ledger';
import { builder } from '../graphql/builder.js';
import { Done } from './result.js';

/** Adds to `Done` the field that tells one kind of secret, for the commands that issue that kind. */
export function defineSecret(name: string, kind: SecretKind, description: string): void {
  builder.objectField(Done, name, (t) =>
    t.string({
      nullable: true,
      description: `${description} It is told once: a preview and a retry get null.`,
      resolve: ({ secret, secretKind }) => (secretKind === kind ? secret : null),
    }),
  );
}

import type { Command } from 'commander';
import { examples } from '../files/commands.js';
import type { PgpFlags } from './pgp.js';

function verb(pgp: Command, name: string, description: string): Command {
  return pgp
    .command(name)
    .description(description)
    .requiredOption('--agency <code>', "the agency's code")
    .option('--demo', "work on the demo's database");
}

export function addPgp(fisc: Command): void {
  const pgp = fisc
    .command('pgp')
    .description('Make, import or print the key that files come under');
  verb(pgp, 'generate', 'Make a new key pair. Earlier keys still decrypt.').action(
    async (flags: PgpFlags) => (await import('./pgp.js')).generate(flags),
  );
  verb(pgp, 'import', 'Take over a private key that partners already encrypt to')
    .argument('<file>', 'the exported key, or - for standard input')
    .option('--passphrase-file <file>', 'a file whose first line unlocks the key')
    .addHelpText(
      'after',
      examples('gpg --export-secret-keys KEYID | fisc pgp import - --agency IL'),
    )
    .action(async (file: string, flags: PgpFlags) =>
      (await import('./pgp.js')).importKey(file, flags),
    );
  verb(pgp, 'export', 'Print the public key, for partners')
    .addHelpText('after', examples('fisc pgp export --agency IL > agency.asc'))
    .action(async (flags: PgpFlags) => (await import('./pgp.js')).exportKey(flags));
}

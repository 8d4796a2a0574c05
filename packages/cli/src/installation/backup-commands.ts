import type { Command } from 'commander';
import { examples } from '../files/commands.js';
import type { BackupFlags, RestoreFlags } from './backup.js';
import type { RotateKeyFlags } from './rotate-key.js';

export function addBackup(fisc: Command): void {
  const verb = (name: string, description: string): Command =>
    fisc.command(name).description(description).option('--demo', "work on the demo's database");

  verb('backup', 'Write one encrypted snapshot of the database, while work goes on')
    .argument('<file>', 'the file to write, which may replace an earlier backup')
    .addHelpText('after', '\nThe backup does not hold the key, and cannot be read without it.')
    .addHelpText('after', examples('fisc backup /backups/$(date +%F).fisc'))
    .action(async (file: string, flags: BackupFlags) =>
      (await import('./backup.js')).backupVerb(file, flags),
    );

  verb('restore', 'Fill an empty database from a backup, then migrate and verify it')
    .argument('<file>', 'the backup')
    .option('--key-file <file>', 'the key that made it (default: FISC_KEY, or a key in FISC_DATA)')
    .option('--check', 'only prove that the backup is whole and that the key opens it')
    .addHelpText('after', '\nExit status: 0 done; 1 refused, or the ledger does not verify.')
    .addHelpText(
      'after',
      examples(
        'FISC_DATA=new fisc restore monday.fisc --key-file old/key',
        'DATABASE_URL=postgresql://fisc@db.example.gov/fisc fisc restore monday.fisc',
      ),
    )
    .action(async (file: string, flags: RestoreFlags) =>
      (await import('./backup.js')).restoreVerb(file, flags),
    );

  verb('rotate-key', 'Put the database under a new encryption key. Stop Fisc first.')
    .option('--new-key-file <file>', 'the new key, which is made there if there is no such file')
    .addHelpText(
      'after',
      examples('fisc rotate-key', 'FISC_KEY=$(cat old.key) fisc rotate-key --new-key-file new.key'),
    )
    .action(async (flags: RotateKeyFlags) =>
      (await import('./rotate-key.js')).rotateKeyVerb(flags),
    );
}

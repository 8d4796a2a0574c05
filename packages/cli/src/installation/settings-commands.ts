import type { Command } from 'commander';
import { examples } from '../files/commands.js';
import type { ChangeFlags, LoadFlags, ShowFlags } from './settings.js';

function verb(settings: Command, name: string, description: string): Command {
  return settings
    .command(name)
    .description(description)
    .requiredOption('--agency <code>', "the agency's code")
    .requiredOption('--program <id>', 'the filing program')
    .option('--demo', "work on the demo's database");
}

function changingVerb(settings: Command, name: string, description: string): Command {
  return verb(settings, name, description)
    .requiredOption('--setting <name>', 'the setting, as "fisc settings show" names it')
    .option('--from <date>', 'the first day on which it holds (default: today)')
    .option('--reason <text>', 'why, for the history', 'From the command line')
    .option('--dry-run', 'say what would change, and keep nothing')
    .addHelpText(
      'after',
      '\nExit status: 0 done; 1 not valid, and nothing changed; 2 wrong usage.',
    );
}

export function addSettings(fisc: Command): void {
  const settings = fisc
    .command('settings')
    .description("Show and change what a program's guide leaves to the agency");
  verb(settings, 'show', "List a program's settings, or the rows of one of its tables")
    .option('--setting <name>', 'only this one, with its rows')
    .option('--on <date>', 'the day to show (default: today)')
    .option('--json', 'print JSON, with every row')
    .addHelpText('after', examples('fisc settings show --agency IL --program il-tobacco'))
    .action(async (flags: ShowFlags) => (await import('./settings.js')).show(flags));
  changingVerb(settings, 'load', 'Load a table from a CSV or xlsx file, in place of its rows')
    .argument('<file>', 'the file, or - for standard input')
    .option('--add', 'keep the rows that the file does not have')
    .addHelpText(
      'after',
      examples('fisc settings load rates.csv --agency IL --program il-tobacco --setting rates'),
    )
    .action(async (file: string, flags: LoadFlags) =>
      (await import('./settings.js')).load(file, flags),
    );
  changingVerb(settings, 'set', 'Set one value')
    .argument('<value>', 'the value, or "" for its default')
    .action(async (value: string, flags: ChangeFlags) =>
      (await import('./settings.js')).set(value, flags),
    );
}

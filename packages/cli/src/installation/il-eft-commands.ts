import type { Command } from 'commander';
import { examples } from '../files/commands.js';
import type { EnrollmentFlags, InitiationFlags } from './il-eft.js';

function verb(group: Command, name: string, description: string): Command {
  return group
    .command(name)
    .description(description)
    .requiredOption('--agency <code>', "the agency's code")
    .option('--demo', "work on the demo's database");
}

export function addIlEft(fisc: Command): void {
  const group = fisc
    .command('il-eft')
    .description('Print the files that an Illinois agency sends its bank');
  verb(
    group,
    'initiation',
    "Print a banking day's debits. Send it in place of that day's NACHA file.",
  )
    .requiredOption('--day <date>', 'the banking day on which they settle')
    .addHelpText(
      'after',
      examples('fisc il-eft initiation --agency IL --day 2026-12-21 > DBTINIT.txt'),
    )
    .action(async (flags: InitiationFlags) => (await import('./il-eft.js')).initiation(flags));
  verb(group, 'enrollments', "Print a day's added, changed and deleted enrollments")
    .option('--day <date>', 'the day (default: yesterday)')
    .option('--all', "every enrollment that stood at that day's end, as an add")
    .addHelpText('after', examples('fisc il-eft enrollments --agency IL > DBTENRL.txt'))
    .action(async (flags: EnrollmentFlags) => (await import('./il-eft.js')).enrollments(flags));
}

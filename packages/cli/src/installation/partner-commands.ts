import { Argument, Option, type Command } from 'commander';
import { examples } from '../files/commands.js';
import type { AddFlags, MoveFlags, PasswordFlags } from './partner.js';

function verb(partner: Command, name: string, description: string): Command {
  return partner
    .command(name)
    .description(description)
    .addArgument(new Argument('<login>', 'what the partner signs in with'))
    .requiredOption('--agency <code>', "the agency's code")
    .option('--json', 'print JSON')
    .option('--demo', "work on the demo's database");
}

export function addPartner(fisc: Command): void {
  const partner = fisc.command('partner').description('Add a trading partner, or move its stage');
  verb(partner, 'add', 'Add a partner in testing, and print its test password, once')
    .requiredOption('--programs <ids>', 'its programs, with commas')
    .option('--name <name>', 'its full name (default: the login)')
    .addOption(
      new Option('--kind <kind>', 'what it is')
        .choices(['filer', 'agent', 'software-developer', 'bank', 'locality'])
        .default('filer'),
    )
    .addHelpText('after', examples('fisc partner add 40123 --agency IL --programs il-tobacco'))
    .action(async (login: string, flags: AddFlags) =>
      (await import('./partner.js')).add(login, flags),
    );
  verb(partner, 'move', 'Move a partner to another stage, and print any password that this issues')
    .requiredOption('--program <id>', 'the program')
    .addOption(
      new Option('--to <stage>', 'the new stage')
        .choices(['testing', 'parallel', 'production', 'suspended'])
        .makeOptionMandatory(),
    )
    .requiredOption('--reason <text>', "why, for the partner's history")
    .option('--override', 'move it though its checklist is not done')
    .addHelpText(
      'after',
      examples(
        'fisc partner move 40123 --agency IL --program il-tobacco --to production --reason "Tests passed"',
      ),
    )
    .action(async (login: string, flags: MoveFlags) =>
      (await import('./partner.js')).move(login, flags),
    );
  verb(partner, 'password', 'Print a new password, once. The old one stops working.')
    .addOption(
      new Option('--mode <mode>', 'which of its two')
        .choices(['test', 'production'])
        .makeOptionMandatory(),
    )
    .action(async (login: string, flags: PasswordFlags) =>
      (await import('./partner.js')).password(login, flags),
    );
}

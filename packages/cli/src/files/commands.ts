import { Option, type Command } from 'commander';
import type { AckFlags } from './ack.js';
import type { CheckFlags } from './check.js';
import type { ConvertFlags } from './convert.js';
import type { SampleFlags } from './sample.js';

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

function addPrograms(fisc: Command): void {
  fisc
    .command('programs')
    .description('List the filing programs: the kinds of file that Fisc reads')
    .option('--json', 'print JSON')
    .action(async (flags: { json?: boolean }) => {
      await (await import('./programs.js')).listPrograms(flags);
    });
}

function addCheck(fisc: Command): void {
  fisc
    .command('check')
    .description('Say what is wrong with a file and where, with no database')
    .argument('<file>', 'the file, or - for standard input')
    .option('--program <id>', 'the filing program (default: recognized from the file)')
    .addOption(
      new Option(
        '--convention <file>',
        'a JSON file of a TXP convention, to read with in place of a program',
      ).conflicts('program'),
    )
    .option('--today <date>', 'check as if on this day, written as 2026-01-31')
    .option('--settings <file>', "a JSON file of the program's settings")
    .option('--filer <name>', 'whose file it is, where the settings differ by filer')
    .option('--json', 'print the report as JSON')
    .option('--summary', 'leave out the items')
    .addHelpText(
      'after',
      '\nExit status: 0 accepted, with errors or not; 1 rejected; 2 wrong usage.',
    )
    .addHelpText(
      'after',
      examples(
        'fisc check payments.ach',
        'fisc check accounts.xlsx --program accounts-csv --json',
        'fisc check payments.ach --convention our-state.json',
        'fisc sample --program mo-txp | fisc check -',
      ),
    )
    .action(async (file: string, flags: CheckFlags) => {
      await (await import('./check.js')).check(file, flags);
    });
}

function addAck(fisc: Command): void {
  fisc
    .command('ack')
    .description('Print the acknowledgment that a file would get, with no database')
    .argument('<file>', 'the file, or - for standard input')
    .requiredOption('--program <id>', 'the filing program')
    .option('--today <date>', 'answer as if on this day, written as 2026-01-31')
    .option('--settings <file>', "a JSON file of the program's settings")
    .option('--filer <name>', 'whose file it is, where the settings differ by filer')
    .option('--test', 'answer it as a test file')
    .option('--all', 'where a file gets several answers, print each')
    .addHelpText(
      'after',
      "\nConfirmation numbers, and the checks that need the agency's records, come only with `fisc import`." +
        '\nExit status: 0 accepted, with errors or not; 1 rejected; 2 wrong usage.',
    )
    .addHelpText('after', examples('fisc ack returns.txt --program il-tobacco'))
    .action(async (file: string, flags: AckFlags) => {
      await (await import('./ack.js')).ack(file, flags);
    });
}

function addConvert(fisc: Command): void {
  fisc
    .command('convert')
    .description('Turn a file into JSON, or that JSON back into the file')
    .argument('<file>', 'the file, or - for standard input')
    .requiredOption('--program <id>', 'the filing program')
    .addOption(
      new Option('--to <form>', 'what to print').choices(['json', 'native']).makeOptionMandatory(),
    )
    .addHelpText('after', '\nNothing is masked, checked or recounted on the way.')
    .addHelpText(
      'after',
      examples(
        'fisc convert payments.ach --program mo-txp --to json > payments.json',
        'fisc convert payments.json --program mo-txp --to native > payments.ach',
      ),
    )
    .action(async (file: string, flags: ConvertFlags) => {
      await (await import('./convert.js')).convert(file, flags);
    });
}

function addSample(fisc: Command): void {
  fisc
    .command('sample')
    .description('Print a valid file of made-up items')
    .requiredOption('--program <id>', 'the filing program')
    .option('--count <n>', 'how many items (default: 10)')
    .option('--seed <n>', 'the same seed gives the same file', '1')
    .option('--accounts', 'print the accounts-csv file that registers the accounts in the sample')
    .addHelpText(
      'after',
      examples(
        'fisc sample --program accounts-csv --count 500 > accounts.csv',
        'fisc sample --program mo-txp --count 500 --seed 2 > payments.ach',
      ),
    )
    .action(async (flags: SampleFlags) => {
      await (await import('./sample.js')).sample(flags);
    });
}

/** The verbs that need no database. Each loads its code only when it runs, so all start quickly. */
export function addFileCommands(fisc: Command): void {
  addPrograms(fisc);
  addCheck(fisc);
  addAck(fisc);
  addConvert(fisc);
  addSample(fisc);
}

import { Option, type Command } from 'commander';
import { examples } from '../files/commands.js';
import type { WorkerFlags } from '../worker/work.js';
import type { AgencyFlags, KeyFlags, UserFlags } from './add.js';
import { addBackup } from './backup-commands.js';
import { addIlEft } from './il-eft-commands.js';
import { channelOptions } from './channel-options.js';
import type { ImportFlags } from './import.js';
import type { LocalityKeyFlags } from './locality-key.js';
import { addPartner } from './partner-commands.js';
import { addPgp } from './pgp-commands.js';
import type { ServeFlags } from './serve.js';
import { addSettings } from './settings-commands.js';
import type { VerifyFlags } from './verify.js';

const environment = `
Environment:
  DATABASE_URL  a PostgreSQL, 15 or later. Without it, Fisc runs its own.
  FISC_DATA     the folder of the embedded PostgreSQL and of the key.
  FISC_KEY      the encryption key, as 64 hexadecimal digits, in place of the key file.
  PORT          the default for "serve --port".`;

const agencyOption = (): Option =>
  new Option('--agency <code>', "the agency's code").makeOptionMandatory();
const roleOption = (): Option =>
  new Option('--role <role>', 'what it may do')
    .choices(['admin', 'revenue', 'partner-manager', 'viewer'])
    .makeOptionMandatory();
const demoOption = (): Option => new Option('--demo', "work on the demo's database");

function addServe(fisc: Command): void {
  const serve = fisc
    .command('serve')
    .description('Run the API, the console, the gateways and a worker')
    .addOption(new Option('--port <n>', 'the port, or 0 for any').env('PORT').default('4000'))
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--public-url <url>', 'the address that users reach it by, behind a proxy')
    .option('--demo', 'serve made-up data, from a database of its own')
    .addHelpText('after', examples('fisc serve --demo', 'fisc serve --host 0.0.0.0 --port 8080'))
    .action(async (flags: ServeFlags) => (await import('./serve.js')).serve(flags));
  for (const option of channelOptions()) serve.addOption(option);
  fisc
    .command('worker')
    .description('Run a worker alone, which posts the files that any server has received')
    .option('--port <n>', 'serve its health and metrics on this port')
    .option('--host <address>', 'the address to serve them on', '127.0.0.1')
    .addOption(demoOption())
    .action(async (flags: WorkerFlags) => (await import('../worker/work.js')).work(flags));
}

function addImport(fisc: Command): void {
  fisc
    .command('import')
    .description('Take a file in, and wait until it is posted')
    .argument('<file>', 'the file, or - for standard input')
    .addOption(agencyOption())
    .option('--program <id>', 'the filing program (default: recognized from the file)')
    .option(
      '--received <time>',
      "when it came, as 2026-01-31T16:00 in the agency's zone or another",
    )
    .option('--filer <name>', 'whose file it is, where the settings differ by filer')
    .option('--test', 'keep and acknowledge it as a test, which posts nothing')
    .option('--dry-run', 'report what would happen, and keep nothing')
    .option('--json', 'print the report as JSON')
    .option('--summary', 'leave out the items')
    .addOption(demoOption())
    .addHelpText(
      'after',
      '\nExit status: 0 posted, with suspense or not; 1 rejected; 2 wrong usage.',
    )
    .addHelpText(
      'after',
      examples(
        'fisc import accounts.xlsx --agency MO',
        'fisc import payments.ach --agency MO --dry-run',
      ),
    )
    .action(async (file: string, flags: ImportFlags) =>
      (await import('./import.js')).importVerb(file, flags),
    );
}

function addAgency(fisc: Command): void {
  fisc
    .command('agency')
    .description('Add an agency')
    .command('add')
    .description("Add an agency, with its programs' tax types and default settings")
    .argument('<code>', 'a short code, such as MO')
    .option('--programs <ids>', 'its programs, with commas, beyond those that every agency has', '')
    .option('--name <name>', 'its full name (default: the code)')
    .option('--time-zone <zone>', 'the zone of its business dates', 'America/Chicago')
    .addHelpText('after', examples('fisc agency add MO --programs mo-txp --name "Missouri DOR"'))
    .action(async (code: string, flags: AgencyFlags) =>
      (await import('./add.js')).agency(code, flags),
    );
}

function addAccess(fisc: Command): void {
  fisc
    .command('key')
    .description('Add an API key')
    .command('add')
    .description('Print a new API key. It cannot be shown again.')
    .addOption(agencyOption())
    .addOption(roleOption())
    .option('--name <name>', 'the system that holds it, as its actions will name it')
    .addOption(demoOption())
    .addHelpText('after', examples('KEY=$(fisc key add --agency MO --role viewer --name Reports)'))
    .action(async (flags: KeyFlags) => (await import('./add.js')).key(flags));
  fisc
    .command('user')
    .description('Add a user')
    .command('add')
    .description('Add a user of the console. The password comes from standard input.')
    .argument('<email>', 'the address to sign in with')
    .addOption(agencyOption())
    .addOption(roleOption())
    .option('--name <name>', 'the name that their actions will show (default: the address)')
    .addOption(demoOption())
    .addHelpText('after', examples('fisc user add clerk@example.gov --agency MO --role revenue'))
    .action(async (email: string, flags: UserFlags) =>
      (await import('./add.js')).user(email, flags),
    );
}

function addLocality(fisc: Command): void {
  fisc
    .command('locality')
    .description("Add a locality's key")
    .command('key')
    .description("Add a locality's key")
    .command('add')
    .description(
      'Print a new key with which a locality pulls its exports. It cannot be shown again.',
    )
    .argument('<code>', "the locality's four digits")
    .addOption(agencyOption())
    .addOption(demoOption())
    .addHelpText('after', examples('KEY=$(fisc locality key add 9901 --agency AL)'))
    .action(async (code: string, flags: LocalityKeyFlags) =>
      (await import('./locality-key.js')).addLocalityKey(code, flags),
    );
}

function addVerify(fisc: Command): void {
  fisc
    .command('verify')
    .description("Recompute the ledger's invariants from its entries")
    .option('--json', 'print JSON')
    .addOption(demoOption())
    .addHelpText('after', '\nExit status: 0 all hold; 1 some do not.')
    .action(async (flags: VerifyFlags) => (await import('./verify.js')).verifyVerb(flags));
}

/** The verbs that use the database. Each loads its code only when it runs. */
export function addInstallationCommands(fisc: Command): void {
  const verbs = [
    addServe,
    addImport,
    addAgency,
    addSettings,
    addAccess,
    addPartner,
    addPgp,
    addLocality,
    addIlEft,
    addVerify,
    addBackup,
  ];
  for (const add of verbs) add(fisc);
  fisc.addHelpText('after', environment);
}

import { Command, CommanderError } from 'commander';
import { addFileCommands } from './files/commands.js';
import { addInstallationCommands } from './installation/commands.js';
import { UsageError } from './usage-error.js';

// Otherwise graphql, which loads later, keeps its slow checks for developers.
process.env.NODE_ENV ??= 'production';

const fisc = new Command('fisc')
  .description('The back office of a revenue agency: reads tax files and posts every cent.')
  .showHelpAfterError('(Add --help for usage.)')
  .exitOverride();

addFileCommands(fisc);
addInstallationCommands(fisc);

try {
  await fisc.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error(`fisc: ${error instanceof Error ? error.message : String(error)}`);
    if (process.env.FISC_DEBUG) console.error(error);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}

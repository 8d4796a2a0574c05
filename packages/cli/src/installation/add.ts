import { text } from 'node:stream/consumers';
import { createAgency } from '@fisc/exchange';
import { checkProgramId } from '../files/flags.js';
import { agencyNamed, commandLineAuthor, withDatabase } from './with-database.js';

export interface AgencyFlags {
  readonly programs: string;
  readonly name?: string;
  readonly timeZone: string;
}

export interface KeyFlags {
  readonly agency: string;
  readonly role: string;
  readonly name?: string;
  readonly demo?: boolean;
}

export type UserFlags = KeyFlags;

export async function agency(code: string, flags: AgencyFlags): Promise<void> {
  const ids = flags.programs.split(/[,\s]+/).filter(Boolean);
  const details = { ...flags, code, programs: ids.map((id) => checkProgramId(id)) };
  await withDatabase({}, (database) =>
    createAgency(database, details, { author: commandLineAuthor() }),
  );
  console.log(`Added the agency ${code}, in the time zone ${flags.timeZone}.`);
}

export async function key(flags: KeyFlags): Promise<void> {
  const { addApiKey } = await import('@fisc/api/access');
  const secret = await withDatabase(flags, async (database) =>
    addApiKey(database, await agencyNamed(database, flags.agency), flags),
  );
  console.log(secret);
}

async function readPassword(): Promise<string> {
  if (!process.stdin.isTTY) return (await text(process.stdin)).replace(/\r?\n$/, '');
  const { default: ask } = await import('@inquirer/password');
  return ask({ message: 'Password:' }, { output: process.stderr });
}

export async function user(email: string, flags: UserFlags): Promise<void> {
  const password = await readPassword();
  const { addUser } = await import('@fisc/api/access');
  const added = await withDatabase(flags, async (database) =>
    addUser(database, await agencyNamed(database, flags.agency), { ...flags, email, password }),
  );
  console.log(`Added ${added.email} as ${flags.role}.`);
}

import { programs } from '@fisc/programs';
import { columns, print, printJson } from '../report/index.js';

export async function listPrograms({ json }: { json?: boolean }): Promise<void> {
  if (json) {
    return printJson(
      programs.map(({ id, name, description, taxTypes }) => ({ id, name, description, taxTypes })),
    );
  }
  await print(columns(programs.map(({ id, name, description }) => [id, name, description])));
}

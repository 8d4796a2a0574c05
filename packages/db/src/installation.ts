import type pg from 'pg';
import type { Installation } from './generated/prisma/client.js';
import { hasTable } from './migrations/migrate.js';

interface Row {
  readonly id: number;
  readonly demo: boolean;
  readonly key_fingerprint: string;
  readonly data_keys?: Buffer<ArrayBuffer> | null;
  readonly key_rotated_at?: Date | null;
}

/** Reads a database of any release, without migrating it. Gives nothing if it was never opened. */
export async function readInstallation(client: pg.ClientBase): Promise<Installation | undefined> {
  if (!(await hasTable(client, 'installation'))) return undefined;
  const [row] = (await client.query<Row>('SELECT * FROM installation')).rows;
  if (!row) return undefined;
  return {
    id: row.id,
    demo: row.demo,
    keyFingerprint: row.key_fingerprint,
    dataKeys: row.data_keys ?? null,
    keyRotatedAt: row.key_rotated_at ?? null,
  };
}

export function checkKind(installation: Installation, demo: boolean): void {
  if (installation.demo === demo) return;
  throw new Error(
    demo
      ? 'This database is a real installation, and the demo never goes into one. Set DATABASE_URL to an empty database, or unset it.'
      : 'This database holds the demo. Add --demo, or set DATABASE_URL to another.',
  );
}

export async function agencyCodes(client: pg.ClientBase): Promise<string[]> {
  if (!(await hasTable(client, 'agency'))) return [];
  const { rows } = await client.query<{ code: string }>('SELECT code FROM agency ORDER BY 1');
  return rows.map(({ code }) => code);
}

import type { ViewerFinding, ViewerLine } from '../file-viewer/model';
import type { Verdict } from '../generated/graphql';
import { signInAgain, unreachable } from '../server/request';
import type { Editable } from './mending';

export interface InspectedFinding extends ViewerFinding {
  readonly code: string;
}

export interface Posting {
  readonly line: number;
  readonly kind: string;
  readonly outcome: 'accepted' | 'suspense' | 'rejected';
  readonly amount: string | null;
  /** As the file gives it. */
  readonly taxpayerId: string | null;
  readonly account: { id: string; number: string; name: string; taxType: string } | null;
  readonly period: { startDate: string; endDate: string } | null;
  readonly why: string | null;
}

export interface DryRun {
  readonly counts: Readonly<Record<Posting['outcome'], number>>;
  readonly postings: readonly Posting[];
}

/** What `POST /inspections` answers. */
export interface Inspection {
  readonly program: { id: string; name: string; isOn: boolean } | null;
  readonly verdict: Verdict;
  readonly isTest: boolean;
  readonly pairing: { status: string; message: string } | null;
  readonly totals: Readonly<Record<string, string | number>>;
  readonly findings: readonly InspectedFinding[];
  readonly findingsOmitted: number;
  /** What each code among the findings means. */
  readonly rules: Readonly<Record<string, string>>;
  readonly acknowledgments: readonly { name: string; lines: ViewerLine[]; isWhole: boolean }[];
  readonly dryRun: DryRun | null;
  readonly layout: {
    readonly names: readonly string[];
    /** Each is a record's name, and then each field's name, column and length. */
    readonly shapes: readonly (readonly number[])[];
    readonly shapeOfLine: readonly number[];
  } & ({ readonly editable: Editable } | { readonly editable?: undefined; readonly text: string });
}

export interface OpenFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export interface Question {
  readonly file: OpenFile;
  /** Null where Fisc is to recognize it. */
  readonly program: string | null;
  readonly dryRun: boolean;
}

/** The server holds to it too. Asking here spares the upload. */
export const sizeLimit = 32 * 2 ** 20;

export async function openFile(file: Blob, name: string): Promise<OpenFile> {
  if (file.size > sizeLimit)
    throw new Error(`The inspector takes up to ${sizeLimit / 2 ** 20} MB. Upload it as a test.`);
  return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

export async function fetchOk(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(path, init).catch((cause: unknown) => {
    throw new Error(unreachable, { cause });
  });
  if (response.ok) return response;
  if (response.status === 401) signInAgain();
  const { message } = (await response.json().catch(() => ({}))) as { message?: string };
  throw new Error(message ?? unreachable);
}

export async function inspect({ file, program, dryRun }: Question): Promise<Inspection> {
  const parameters = new URLSearchParams({ dryRun: `${dryRun}`, ...(program && { program }) });
  const response = await fetchOk(`/inspections?${parameters}`, {
    method: 'POST',
    // A file's name may hold a TIN, which no address may.
    headers: {
      'content-type': 'application/octet-stream',
      'file-name': encodeURIComponent(file.name),
    },
    body: new Blob([file.bytes]),
  });
  return (await response.json()) as Inspection;
}

import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { unreachable } from '../server/request';

export interface Credentials {
  email: string;
  password: string;
  code?: string;
}

/** The password was right, and a code from an authenticator app must come with it. */
export class CodeNeeded extends Error {}

/** A GET, or with a body, a POST. */
export async function callAuth<Answer>(path: string, body?: object): Promise<Answer> {
  const headers = { 'content-type': 'application/json' };
  const init = body && { method: 'POST', headers, body: JSON.stringify(body) };
  const response = await fetch(`/auth/${path}`, init).catch((cause: unknown) => {
    throw new Error(unreachable, { cause });
  });
  const answer = (await response.json().catch(() => ({}))) as { message?: string; needs?: string };
  if (response.ok) return answer as Answer;
  throw new (answer.needs === 'code' ? CodeNeeded : Error)(answer.message ?? unreachable);
}

export function signIn({
  email,
  password,
  code,
}: Credentials): Promise<Partial<Pick<OwnSignIn, 'needs'>>> {
  return callAuth('sign-in/email', { email, password, code });
}

/** Loads the page anew, so that nothing of this user stays in memory. */
export async function signOut(): Promise<void> {
  await callAuth('sign-out', {}).catch((cause: unknown) => {
    throw new Error('You are still signed in. Try again.', { cause });
  });
  window.location.assign('/login');
}

export async function demoSignIns(): Promise<(Credentials & { role: string })[]> {
  const response = await fetch('/demo');
  return response.ok ? ((await response.json()) as (Credentials & { role: string })[]) : [];
}

export interface OwnSignIn {
  email: string;
  needs: 'new-password' | 'second-factor' | null;
  isFederated: boolean;
  needsSecondFactor: boolean;
  hasSecondFactor: boolean;
  recoveryCodesLeft: number;
}

/** It is not asked again on focus: a user who comes back from saving recovery codes must find them. */
export function useOwnSignIn(): UseQueryResult<OwnSignIn> {
  const queryFn = (): Promise<OwnSignIn> => callAuth('me');
  return useQuery({ queryKey: ['me'], queryFn, staleTime: Infinity, gcTime: 0 });
}

import Router from 'next/router';
import type { TypedDocumentString } from '../generated/graphql';

export type Operation<Result, Variables> = TypedDocumentString<Result, Variables>;

interface Answer<Result> {
  data?: Result | null;
  errors?: { message: string; extensions?: { code?: string; needs?: string } }[];
}

export class SessionEnded extends Error {}

/** The user must replace a password, or set up an authenticator app, before anything else. */
export class StepDue extends Error {}

export const unreachable = 'Fisc could not be reached. Check your connection and try again.';

/** Sends someone whose session has lapsed to sign in, and from there back here. */
export function signInAgain(): void {
  const { pathname, search } = window.location;
  if (pathname === '/login') return;
  const here = pathname + search;
  void Router.replace({ pathname: '/login', query: here === '/' ? {} : { next: here } });
}

export async function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: Variables,
): Promise<Result> {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: operation.toString(), variables }),
  }).catch((cause: unknown) => {
    throw new Error(unreachable, { cause });
  });
  const { data, errors } = (await response.json().catch(() => ({}))) as Answer<Result>;
  const [error] = errors ?? [];
  if (response.status === 401 || error?.extensions?.code === 'UNAUTHENTICATED') {
    signInAgain();
    throw new SessionEnded('Your session has ended. Sign in again.');
  }
  if (error?.extensions?.needs) throw new StepDue(error.message);
  if (error || !data) throw new Error(error?.message ?? unreachable);
  return data;
}

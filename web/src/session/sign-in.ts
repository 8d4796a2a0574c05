import { unreachable } from '../server/request';

export interface Credentials {
  email: string;
  password: string;
}

async function post(path: string, body: object): Promise<Response> {
  const headers = { 'content-type': 'application/json' };
  return fetch(path, { method: 'POST', headers, body: JSON.stringify(body) }).catch(
    (cause: unknown) => {
      throw new Error(unreachable, { cause });
    },
  );
}

export async function signIn({ email, password }: Credentials): Promise<void> {
  const response = await post('/auth/sign-in/email', { email, password });
  if (response.ok) return;
  const { message } = (await response.json().catch(() => ({}))) as { message?: string };
  throw new Error(message ?? unreachable);
}

/** Loads the page anew, so that nothing of this user stays in memory. */
export async function signOut(): Promise<void> {
  const { ok } = await post('/auth/sign-out', {});
  if (!ok) throw new Error('You are still signed in. Try again.');
  window.location.assign('/login');
}

export async function demoSignIns(): Promise<(Credentials & { role: string })[]> {
  const response = await fetch('/demo');
  return response.ok ? ((await response.json()) as (Credentials & { role: string })[]) : [];
}

import type { IdentityProvider, Vault } from '@fisc/db';
import * as oidc from 'openid-client';

const patienceInSeconds = 10;

/** Plain HTTP serves only for trying a provider on the same machine. */
export function isSafeIssuer(issuer: string): boolean {
  if (!URL.canParse(issuer)) return false;
  const { protocol, hostname, username, password, search, hash } = new URL(issuer);
  if (username || password || search || hash) return false;
  const isLoopback = ['localhost', '127.0.0.1', '[::1]'].includes(hostname);
  return protocol === 'https:' || (protocol === 'http:' && isLoopback);
}

/** What must be remembered between sending a user to the provider and their coming back. */
export interface Challenge {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
}

function discover(
  vault: Vault,
  provider: IdentityProvider,
  redirectUri: string,
): Promise<oidc.Configuration> {
  const issuer = new URL(provider.issuer);
  const isPlain = issuer.protocol === 'http:';
  if (isPlain && redirectUri.startsWith('https:'))
    throw new Error('An installation behind https takes only a provider behind https.');
  const secret = vault.open('client-secret', provider.clientSecretSealed).toString();
  return oidc.discovery(issuer, provider.clientId, undefined, oidc.ClientSecretBasic(secret), {
    timeout: patienceInSeconds,
    execute: [oidc.enableNonRepudiationChecks, ...(isPlain ? [oidc.allowInsecureRequests] : [])],
  });
}

/** The authorization code flow, with PKCE. */
export async function startSignIn(
  vault: Vault,
  provider: IdentityProvider,
  redirectUri: string,
): Promise<{ url: URL; challenge: Challenge }> {
  const [state, nonce] = [oidc.randomState(), oidc.randomNonce()];
  const verifier = oidc.randomPKCECodeVerifier();
  const url = oidc.buildAuthorizationUrl(await discover(vault, provider, redirectUri), {
    redirect_uri: redirectUri,
    scope: 'openid email',
    state,
    nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  });
  return { url, challenge: { state, nonce, verifier } };
}

/** The email of who signed in, if the provider has verified it. */
export async function verifiedEmail(
  vault: Vault,
  provider: IdentityProvider,
  answer: URL,
  { state, nonce, verifier }: Challenge,
): Promise<string | undefined> {
  const config = await discover(vault, provider, answer.href);
  const tokens = await oidc.authorizationCodeGrant(config, answer, {
    expectedState: state,
    expectedNonce: nonce,
    pkceCodeVerifier: verifier,
  });
  const token = tokens.claims();
  if (!token) return undefined;
  const { email, email_verified: isVerified } =
    'email_verified' in token || !config.serverMetadata().userinfo_endpoint
      ? token
      : await oidc.fetchUserInfo(config, tokens.access_token, token.sub);
  return isVerified === true && typeof email === 'string' ? email : undefined;
}

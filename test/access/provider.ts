import { createHash, generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const newKeys = () => generateKeyPairSync('ec', { namedCurve: 'P-256' });
const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');

/**
 * An OpenID Connect provider on loopback. It checks the client's secret and PKCE, and says of
 * whoever comes what `provider.says` holds.
 */
export async function startProvider() {
  const client = { clientId: 'fisc', clientSecret: 'a made-up client secret' };
  const { publicKey, privateKey } = newKeys();
  const grants = new Map();

  function idToken(nonce) {
    const { claims, isForged } = provider.says;
    const now = Math.floor(Date.now() / 1000);
    const usual = { iss: issuer, aud: client.clientId, sub: '1', iat: now, exp: now + 300, nonce };
    const body = `${encode({ alg: 'ES256' })}.${encode({ ...usual, ...claims })}`;
    const key = isForged ? newKeys().privateKey : privateKey;
    return `${body}.${sign('sha256', Buffer.from(body), { key, dsaEncoding: 'ieee-p1363' }).toString('base64url')}`;
  }

  async function exchange(request) {
    const form = new URLSearchParams(await text(request));
    const asked = grants.get(form.get('code'));
    grants.delete(form.get('code'));
    const basic = decodeURIComponent(
      atob(request.headers.authorization.slice(6)).replaceAll('+', ' '),
    );
    const challenge = createHash('sha256').update(form.get('code_verifier')).digest('base64url');
    const isRight =
      basic === `${client.clientId}:${client.clientSecret}` &&
      asked?.get('code_challenge') === challenge &&
      asked.get('redirect_uri') === form.get('redirect_uri');
    if (!isRight) return { error: 'invalid_grant' };
    return { token_type: 'Bearer', access_token: 'x', id_token: idToken(asked.get('nonce')) };
  }

  const answers = {
    '/.well-known/openid-configuration': () => ({
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      userinfo_endpoint: `${issuer}/userinfo`,
      jwks_uri: `${issuer}/keys`,
      id_token_signing_alg_values_supported: ['ES256'],
    }),
    '/keys': () => ({ keys: [publicKey.export({ format: 'jwk' })] }),
    '/token': exchange,
    '/userinfo': () => ({ sub: '1', ...provider.says.userInfo }),
  };

  const server = createServer(async (request, reply) => {
    const { pathname, searchParams: asked } = new URL(request.url, issuer);
    if (pathname === '/authorize') {
      const code = randomUUID();
      grants.set(code, asked);
      const query = new URLSearchParams({ code, state: asked.get('state') });
      return reply.writeHead(302, { location: `${asked.get('redirect_uri')}?${query}` }).end();
    }
    const answer = (await answers[pathname]?.(request)) ?? { error: 'not_found' };
    reply.writeHead(answer.error ? 400 : 200, { 'content-type': 'application/json' });
    reply.end(JSON.stringify(answer));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const provider = {
    details: { name: 'State ID', issuer, ...client },
    says: {},
    stop: () => server.close().closeAllConnections(),
  };
  return provider;
}

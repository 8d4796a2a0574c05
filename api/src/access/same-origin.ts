import type { IncomingHttpHeaders } from 'node:http';
import type { RequestHandler } from 'express';
import { HttpError } from '../http/errors.js';

/** A browser says where a request comes from. Other clients say nothing, and hold no cookie. */
function isCrossSite(headers: IncomingHttpHeaders, publicUrl: string | undefined): boolean {
  const site = headers['sec-fetch-site'];
  if (site) return site !== 'same-origin' && site !== 'none';
  const { origin, host } = headers;
  if (!origin) return false;
  // Anyone on the network can write the pages of an https site's plain twin.
  const plain = publicUrl?.startsWith('https:') ? [] : [`http://${host}`];
  return ![...plain, `https://${host}`, publicUrl && new URL(publicUrl).origin].includes(origin);
}

/** Keeps another site's page from acting with a clerk's cookie, on whatever host Fisc is reached. */
export function sameOriginOnly(publicUrl: string | undefined): RequestHandler {
  return ({ method, headers }, _, next) => {
    const onlyReads = method === 'GET' || method === 'HEAD';
    if (!onlyReads && isCrossSite(headers, publicUrl)) {
      throw new HttpError(403, 'Requests from the pages of other sites are refused.');
    }
    next();
  };
}

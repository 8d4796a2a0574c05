import type { RequestHandler } from 'express';
import helmet from 'helmet';

export function securityHeaders(publicUrl: string | undefined): RequestHandler {
  const isHttps = publicUrl?.startsWith('https:') ?? false;
  return helmet({
    strictTransportSecurity: isHttps,
    xFrameOptions: { action: 'deny' },
    // With no referrer at all, a browser would also withhold the Origin of our own requests.
    referrerPolicy: { policy: 'same-origin' },
    contentSecurityPolicy: {
      directives: {
        fontSrc: ["'self'", 'data:'],
        styleSrc: ["'self'", "'unsafe-inline'"],
        frameAncestors: ["'none'"],
        upgradeInsecureRequests: isHttps ? [] : null,
      },
    },
  });
}

/** No taxpayer's data may linger in a browser's or a proxy's cache. */
export const noStore: RequestHandler = (_request, reply, next) => {
  reply.set('Cache-Control', 'no-store');
  next();
};

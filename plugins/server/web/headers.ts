import type { MiddlewareHandler } from 'hono';

const NOTHING = "default-src 'none'";
const ONLY_WHAT_IT_HOLDS = [NOTHING, "style-src 'unsafe-inline'", 'img-src data:', 'font-src data:'];
const fromUs = (...names: string[]): string[] => names.map((name) => `${name} 'self'`);
const policy = (...directives: string[]) => ({ 'Content-Security-Policy': directives.join('; ') });

/** For what the site's own files make. None of it runs a script or sends a form. */
export const policies = {
  /** Opened on its own, it loads nothing and has no origin. */
  svg: policy('sandbox', ...ONLY_WHAT_IT_HOLDS),
  /** It has its styles within it. In a sandbox, the page that opens it could not print it. */
  sheet: policy(...ONLY_WHAT_IT_HOLDS, "base-uri 'none'", "form-action 'none'", "frame-ancestors 'none'"),
  /** A page of the site, in a frame. */
  preview: policy(
    'sandbox allow-same-origin',
    NOTHING,
    ...fromUs('style-src', 'font-src', 'img-src', 'frame-ancestors'),
  ),
};

/** Of our own pages. A course's may be framed by its platform. */
export const pagePolicy = (framers: string[] = [], formTargets = ["'self'"]): string =>
  [
    NOTHING,
    "base-uri 'none'",
    ...fromUs('script-src', 'style-src', 'connect-src', 'frame-src'),
    `form-action ${formTargets.join(' ')}`,
    ["frame-ancestors 'self'", ...framers].join(' '),
    "img-src 'self' blob: data:",
  ].join('; ');

const headers = {
  ...policy(pagePolicy()),
  // Addresses hold the key. With `no-referrer`, forms would not say their origin.
  'Referrer-Policy': 'same-origin',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

/** A route's own header wins. */
export const securityHeaders: MiddlewareHandler = async (c, next) => {
  await next();
  // `c.header` would copy the whole answer for each.
  for (const [name, value] of Object.entries(headers))
    if (!c.res.headers.has(name)) c.res.headers.set(name, value);
};

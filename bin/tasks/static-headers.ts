// The `_headers` file, which tells Cloudflare what headers to send with the site's static files.
import { createHash } from "node:crypto";
import { AUTO_STYLE } from "../../shared/charts/draw/theme.ts";

// The only inline style is the charts' dark theme, which is allowed by its hash.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  `style-src 'self' 'sha256-${createHash("sha256").update(AUTO_STYLE).digest("base64")}'`,
  "img-src 'self' blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
  "object-src 'none'",
].join("; ");

const rule = (path: string, ...headers: string[]): string => [path, ...headers].join("\n  ");

const SECURITY_RULES = [
  rule(
    "/*",
    `Content-Security-Policy: ${POLICY}; frame-ancestors 'self'`,
    "X-Content-Type-Options: nosniff",
    "Referrer-Policy: no-referrer",
  ),
  rule("/embed/*", "! Content-Security-Policy", `Content-Security-Policy: ${POLICY}`),
  rule(
    "/element/*",
    "Access-Control-Allow-Origin: *",
    "Cross-Origin-Resource-Policy: cross-origin",
  ),
];

/** These files have a hash of their contents in their names, so they may be cached for a year. */
const CACHING_RULE = rule("/_astro/*", "Cache-Control: public, max-age=31536000, immutable");

export const HEADERS_FILE = `${[...SECURITY_RULES, CACHING_RULE].join("\n\n")}\n`;

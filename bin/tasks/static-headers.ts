// The `_headers` file, which tells Cloudflare what headers to send with the site's static files.
import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { sort } from "d3-array";
import { AUTO_STYLE } from "../../shared/charts/draw/theme.ts";

/** Cloudflare ignores any rules beyond this many. */
const MOST_RULES = 100;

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

/**
 * The files in `_astro` have a hash of their contents in their names, so they may be cached for a
 * year. Each has a rule of its own, because a rule for `/_astro/*` would also apply to a 404. The
 * largest come first. Any that get no rule are still cached, but are revalidated by their ETags.
 */
function cachingRules(siteFolder: string): string[] {
  const folder = join(siteFolder, "_astro");
  const largestFirst = sort(readdirSync(folder), (name) => -statSync(join(folder, name)).size);
  return largestFirst.map((name) =>
    rule(`/_astro/${name}`, "Cache-Control: public, max-age=31536000, immutable"),
  );
}

export function headersFile(siteFolder: string): string {
  const rules = [...SECURITY_RULES, ...cachingRules(siteFolder)].slice(0, MOST_RULES);
  return `${rules.join("\n\n")}\n`;
}

import { COLORS } from "../../shared/charts/draw/theme.ts";

/** The charts' colours as custom properties, so that the site and its charts share them. */
export function GET(): Response {
  const properties = Object.entries(COLORS).map(
    ([name, [light, dark]]) => `--${name}:light-dark(${light},${dark})`,
  );
  const headers = { "Content-Type": "text/css" };
  return new Response(`:root{${properties.join(";")}}\n`, { headers });
}

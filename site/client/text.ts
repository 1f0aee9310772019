// Between what a person types in a field, and the API's text.

/** A decimal comma is accepted. A list is separated by spaces or semicolons, or by commas where they cannot be decimal. */
export function fromTyped(typed: string, list: boolean): string {
  const text = typed.trim();
  if (!list) return text.replace(/^([+\-−]?\d*),(\d+)$/, "$1.$2").replace(/^(.*\d),$/, "$1");
  const pieces = text.split(/\s*;\s*|,?\s+/).filter(Boolean);
  return pieces.map((piece) => fromTyped(piece, false)).join(",");
}

export const toTyped = (value: string, list: boolean): string =>
  list ? value.replaceAll(",", "; ") : value;

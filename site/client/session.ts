// What this tab remembers from page to page. If the browser forbids storage, nothing is remembered,
// and only the links carry the inputs.

export function remember(key: string, value: unknown): void {
  try {
    sessionStorage.setItem(`dishloss-${key}`, JSON.stringify(value ?? null));
  } catch {}
}

export function recall<Value>(key: string): Value | null {
  try {
    return JSON.parse(sessionStorage.getItem(`dishloss-${key}`) ?? "null");
  } catch {
    return null;
  }
}

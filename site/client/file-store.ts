// The user's pattern files in this browser's IndexedDB, each set under its signature.
import { del, get, keys, set } from "idb-keyval";

/** How many sets this browser keeps: for Back, for other tabs, and for a comparison of four. */
const KEPT = 8;

/** Names a set of files in a URL's fragment, so that a link never opens with another in silence. */
export function signatureOf(files: readonly File[]): string {
  const stamp = files.reduce(
    (sum, { size, lastModified }) => (sum * 31 + size + lastModified) % 36 ** 6,
    0,
  );
  const others = files.length > 1 ? ` and ${files.length - 1} more` : "";
  return `${files[0].name}${others}~${stamp.toString(36)}`;
}

/** A signature as the user knows it. */
export const titleOf = (signature: string): string => signature.replace(/~\w*$/, "");

/** Rejects where the browser cannot store them. */
export async function keepFiles(signature: string, files: File[]): Promise<void> {
  const older = (await get<string[]>("order")) ?? [];
  const order = [signature, ...older.filter((key) => key !== signature)].slice(0, KEPT);
  await set(signature, files);
  await set("order", order);
  for (const key of await keys<string>())
    if (key !== "order" && !order.includes(key)) await del(key);
}

/** Empty where this browser lacks them. */
export async function recallFiles(signature: string): Promise<File[]> {
  const kept = signature ? await get<File[]>(signature).catch(() => undefined) : undefined;
  return kept?.[0] instanceof File ? kept : [];
}

export const forgetFiles = (signature: string): Promise<void> => del(signature).catch(() => {});

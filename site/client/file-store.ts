// The user's files in this browser's IndexedDB. Each set of files is stored under its signature.
import { delMany, get, set, update } from "idb-keyval";
import { signatureOf } from "../lib/signature.ts";

/** Enough for the Back button, for other tabs, and for a comparison of four designs. */
const MOST_STORED_SETS = 8;
/** The key of the list of stored signatures, the newest first. */
const ORDER = "order";

/** Safari's private windows cannot store a `File`, so there its contents are stored instead. */
interface Contents {
  name: string;
  lastModified: number;
  bytes: ArrayBuffer;
}

async function contentsOf(file: File): Promise<Contents> {
  return { name: file.name, lastModified: file.lastModified, bytes: await file.arrayBuffer() };
}

function fileOf(stored: File | Contents): File {
  if (stored instanceof File) return stored;
  return new File([stored.bytes], stored.name, { lastModified: stored.lastModified });
}

/** Rejects if the browser cannot store the files. The oldest sets are deleted to make room. */
export async function keepFiles(files: File[]): Promise<void> {
  const signature = signatureOf(files);
  await set(signature, files).catch(async () =>
    set(signature, await Promise.all(files.map(contentsOf))),
  );
  let tooOld: string[] = [];
  await update<string[]>(ORDER, (older = []) => {
    const order = [signature, ...older.filter((key) => key !== signature)];
    tooOld = order.slice(MOST_STORED_SETS);
    return order.slice(0, MOST_STORED_SETS);
  });
  await delMany(tooOld);
}

/** The files with this signature. The list is empty if this browser does not have them. */
export async function recallFiles(signature: string): Promise<File[]> {
  if (signature === "" || signature === ORDER) return [];
  try {
    return (await get<(File | Contents)[]>(signature))?.map(fileOf) ?? [];
  } catch {
    return [];
  }
}

export const forgetFiles = (signature: string): Promise<void> =>
  delMany([signature]).catch(() => {});

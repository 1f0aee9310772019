import { InputError, quote } from "../../shared/errors.ts";

/** A `src` that could not be fetched. Unlike an unreadable file, it is worth another attempt. */
export class NotLoaded extends InputError {
  constructor(src: string, why: string) {
    super("bad-file", `src ${quote(src, 120)} could not be loaded: ${why}.`);
  }
}

function nameOf(url: string): string {
  const escaped = new URL(url).pathname.split("/").pop() ?? "";
  try {
    return decodeURIComponent(escaped) || "pattern";
  } catch {
    return escaped;
  }
}

export async function fetchFile(src: string, cache: RequestCache): Promise<File> {
  const fail = (why: string): never => {
    throw new NotLoaded(src, why);
  };
  const response = await fetch(src, { cache }).catch(() =>
    fail("it is unreachable, or its server does not allow this page (CORS)"),
  );
  if (!response.ok) fail(`the server answered ${response.status}`);
  const blob = await response.blob().catch(() => fail("the download was interrupted"));
  return new File([blob], nameOf(response.url));
}

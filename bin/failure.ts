import { InputError, quote } from "../shared/errors.ts";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "part of the path is a file, not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk's quota is used up",
  EFBIG: "the file would be larger than the system allows",
};

/** Throws a system error as an `InputError`. A path of `-` means standard input or output. */
export function cannot(
  action: "read" | "write",
  path: string,
  { code = "", message }: Partial<NodeJS.ErrnoException>,
): never {
  const standard = action === "read" ? "standard input" : "standard output";
  const what = path === "-" ? standard : quote(path, 300);
  throw new InputError("bad-file", `Cannot ${action} ${what}: ${REASONS[code] ?? message}.`);
}

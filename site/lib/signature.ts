// A signature names a set of files in a URL's fragment, such as `#file=horn.ffd~1x9k2`. Its suffix
// comes from the files' sizes and dates, so that a link does not open other files of the same name.

/** The empty set has the empty signature. */
export function signatureOf(files: readonly File[]): string {
  if (files.length === 0) return "";
  const checksum = files.reduce(
    (sum, { size, lastModified }) => (sum * 31 + size + lastModified) % 36 ** 6,
    0,
  );
  const others = files.length > 1 ? ` and ${files.length - 1} more` : "";
  return `${files[0].name}${others}~${checksum.toString(36)}`;
}

/** A signature without its suffix, as it is shown to the user. */
export const titleOf = (signature: string): string => signature.replace(/~\w*$/, "");

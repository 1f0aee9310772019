/** What reading costs, in the meter's steps of about a nanosecond. The benchmark checks them. */
export const COST = {
  /** Telling a file's format, and finding a table's layout, for each line looked at. */
  headLine: 12_000,
  /** For each byte that is parsed as numbers. */
  byte: 5,
  /** A line that is decoded to a string and searched, and each of its bytes. */
  textLine: 1500,
  textByte: 12,
  /** A table's cell: any cell, and one that has to be decoded. */
  cell: 12,
  textCell: 1800,
  title: 25_000,
  /** A sample that is gathered into its cut, and one that is laid on the grid. */
  gather: 200,
  fold: 50,
  interpolate: 2500,
  /** Each different angle of a cut, when the grid is planned. */
  planAngle: 2500,
  planCut: 8000,
  /** For each unpacked byte: of an archive, of text in UTF-16, and of a workbook's XML. */
  inflate: 16,
  transcode: 6,
  sheet: 150,
} as const;

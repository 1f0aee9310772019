/**
 * What each part of reading costs on the work meter, in steps of about a nanosecond. The benchmark
 * compares them with the time taken.
 */
export const COST = {
  /** Each line that is examined to recognise a format or to find a table's layout. */
  headLine: 12_000,
  /** Each byte that is parsed as numbers. */
  byte: 5,
  /** Each line that is decoded to a string and searched, and each of its bytes. */
  textLine: 1500,
  textByte: 12,
  /** Each cell of a table, and each cell that has to be decoded as text. */
  cell: 12,
  textCell: 1800,
  /** Each column title that is interpreted. */
  title: 25_000,
  /** Each sample that is sorted into its cut. */
  gather: 200,
  /** Each sample that is sorted into rings of constant θ. */
  gatherRing: 1200,
  /** Each sample that is copied to the grid, and each that has to be interpolated. */
  fold: 50,
  interpolate: 2500,
  /** When a grid is planned: each different θ, each cut, and each θ looked up in each sweep. */
  planAngle: 2500,
  planCut: 8000,
  planLookup: 625,
  /** Each unpacked byte: of an archive, of text in UTF-16, and of a workbook's XML. */
  inflate: 16,
  transcode: 6,
  sheet: 150,
  /** Each byte of a workbook's list of sheets, which is searched once for each sheet. */
  sheetListByte: 1,
  /** Starting on each member of a .gz file. */
  gzipMember: 80_000,
} as const;

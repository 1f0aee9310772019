import { zipSync } from "fflate";
import { bytesOf } from "./helpers.ts";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const zip = (files: Record<string, string | Uint8Array>, level: 0 | 6 = 6) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)])),
    {
      level,
      mtime: "2020-01-01",
    },
  );

export function rowsXml(rows: (string | number)[][], firstRow = 1) {
  const cell = (value: string | number, at: string) =>
    typeof value === "number"
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  return rows
    .map(
      (row, i) =>
        `<row r="${firstRow + i}">${row.map((value, j) => cell(value, `${"ABCDEF"[j]}${firstRow + i}`)).join("")}</row>`,
    )
    .join("");
}

/** The parts of the least .xlsx, from each sheet's name and rows. */
export function workbookParts(sheets: Record<string, string>): Record<string, string> {
  const names = Object.keys(sheets);
  const listed = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`);
  const related = names.map(
    (_, i) =>
      `<Relationship Id="s${i}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${i + 1}.xml"/>`,
  );
  return {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${related.join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i + 1}.xml`,
        `<worksheet ${MAIN}><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export const sheet = (level: string | number, firstRow = 1) =>
  rowsXml(
    [
      ["Angle (°)", "Level (V)"],
      [0, 9],
      [40, level],
      [80, 0.5],
    ],
    firstRow,
  );

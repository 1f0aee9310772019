import { quote } from "../../errors.ts";
import { type Plane, planeIn } from "../names.ts";
import type { Scanner } from "../text/scanner.ts";
import { type LevelUnit, toField } from "../units.ts";
import { unitAfter } from "./cells.ts";
import { degreesPer, levelUnit } from "./column-units.ts";
import type { Column, Table } from "./columns.ts";
import type { Row } from "./row.ts";

/** Degrees. A θ or φ of more than two turns must be an error. */
const TWO_TURNS = 721;

/**
 * Converts one column's cells to values: angles to degrees, levels to linear fields, and
 * frequencies unchanged.
 */
export class ColumnReader {
  readonly column: Column;
  readonly index: number;
  private readonly scanner: Scanner;
  private readonly mark: string;
  /** An angle or a frequency has the kind "field" here, which only multiplies it by the scale. */
  private readonly unit: LevelUnit;
  private readonly most: number;
  private readonly planes = new Map<string, Plane>();
  /** The last cell whose unit was checked, so that the same text is not checked again. */
  private accepted = "";

  constructor(scanner: Scanner, table: Table, column: Column) {
    const { kind } = column;
    const isField = kind === "level" || kind === "real" || kind === "imaginary";
    const isPlain = isField || kind === "frequency";
    this.scanner = scanner;
    this.column = column;
    this.index = column.index;
    this.mark = table.layout.mark;
    this.unit = isField
      ? levelUnit(table, column)
      : { kind: "field", scale: isPlain ? 1 : degreesPer(table, column) };
    this.most = isPlain || kind === "phase" ? Number.MAX_VALUE : TWO_TURNS;
  }

  number(row: Row): number {
    const value = toField(row.values[this.index], this.unit);
    const text = row.texts[this.index];
    if (Math.abs(value) <= this.most && (text === undefined || this.hasOwnUnit(text))) return value;
    throw this.scanner.refusal(this.faultOf(row));
  }

  plane(row: Row): Plane {
    const text = row.texts[this.index];
    if (text === undefined) return this.number(row);
    const known = this.planes.get(text);
    if (known !== undefined) return known;
    if (text === "" || /^[-+.,\d]/.test(text)) return this.number(row);
    const isLetter = /^[ehd]$/i.test(text);
    const plane = isLetter ? (text.toUpperCase() as Plane) : planeIn(text.slice(0, 100));
    if (plane === undefined) {
      const noticed = `${this.column.label} holds ${quote(text)}, which is not a plane.`;
      throw this.scanner.refusal(`${noticed} Write E, H, or φ in degrees.`);
    }
    this.planes.set(text, plane);
    return plane;
  }

  private hasOwnUnit(text: string): boolean {
    const { cellUnit, unit } = this.column;
    if (text === this.accepted || text.charCodeAt(text.length - 1) <= 57) return true;
    if ((unitAfter(text) ?? cellUnit ?? unit) === (cellUnit ?? unit)) this.accepted = text;
    return text === this.accepted;
  }

  private faultOf(row: Row): string {
    const { label } = this.column;
    const cell = row.cell(this.index);
    if (cell === "") return `${label} is empty. Fill it in, or delete the row.`;
    const mark = this.mark === "." ? "point" : "comma";
    const fault = Number.isNaN(row.values[this.index])
      ? `not a number with a decimal ${mark}`
      : "impossible in that column's unit";
    return `${label} holds ${quote(cell)}, which is ${fault}. Correct it, or delete the row.`;
  }
}

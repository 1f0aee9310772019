// The form's fields for each kind of built feed, made from the kinds' own parameters.

import { groups } from "d3-array";
import { DIMENSIONS, type DimensionName, dimensionNamesOf } from "../../shared/parameters/built.ts";
import { FEED_FORMS } from "../../shared/parameters/feed-forms.ts";
import { BUILT_KINDS, type BuiltKind } from "../../shared/parameters/feed-names.ts";

export const [FIRST_KIND] = BUILT_KINDS;

const takersOf = (name: DimensionName): BuiltKind[] =>
  BUILT_KINDS.filter((kind) => dimensionNamesOf(kind).includes(name));

/** The kinds that take this parameter, as a panel lists them. */
export const kindsWith = (name: DimensionName): string => takersOf(name).join(" ");

interface DimensionField {
  name: DimensionName;
  value: string;
  /** Tells apart the fields of several kinds for one parameter. */
  scope?: string;
}

/** A list needs a whole row. Other fields stand in pairs, counted from the last. */
function rowsOf(kind: BuiltKind): DimensionField[][] {
  const example = Object.entries(FEED_FORMS[kind].example) as [DimensionName, string][];
  const fields = example.map(([name, value]): DimensionField => {
    const isShared = kind !== FIRST_KIND && takersOf(name).length > 1;
    return { name, value, ...(isShared && { scope: kind }) };
  });
  const rowOf = ({ name }: DimensionField, n: number): string | number =>
    DIMENSIONS[name].isList ? name : (fields.length - 1 - n) >> 1;
  return groups(fields, rowOf).map(([, row]) => row);
}

export const KIND_FIELDS = BUILT_KINDS.map((kind) => ({
  kind,
  rows: rowsOf(kind),
  hint: FEED_FORMS[kind].hint,
}));

// The fields that several answers share, and helpers that give a field its description.

import * as z from "zod/mini";
import type { MessagePart } from "../../message.ts";
import type { Change } from "../request/change.ts";
import type { WarningCode } from "../warnings/codes.ts";

export const said = <Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema =>
  schema.check(z.describe(description));

export const number = (description: string): z.ZodMiniNumber<number> =>
  said(z.number(), description);

export const maybe = (description: string): z.ZodMiniNullable<z.ZodMiniNumber<number>> =>
  said(z.nullable(z.number()), description);

export const ratio = z.number().check(z.gte(0), z.lte(1));
export const series = z.array(z.number());
export const interval = z.tuple([z.number(), z.number()]);

export const frequencyGHz = number("The frequency.");

export const perPlane = <Schema extends z.ZodMiniType>(
  schema: Schema,
): z.ZodMiniObject<{ e: Schema; h: Schema }> =>
  z.object({ e: said(schema, "In the E-plane."), h: said(schema, "In the H-plane.") });
export const planeNumbers = perPlane(z.nullable(z.number()));

export const polarization = z.union([z.enum(["x", "y", "rhcp", "lhcp"]), z.number()]);
// Not an enum, so that a generated client also accepts the codes that later releases add.
const warningCode = z.string() as z.ZodMiniType<WarningCode>;
const changeValue = z.nullable(z.union([z.number(), z.string(), series]));
export const change = z.record(z.string(), changeValue) as unknown as z.ZodMiniType<Change>;
const mention = z.object({
  parameter: said(z.string(), "The parameter's name."),
  value: said(
    z.optional(z.union([z.number(), z.string(), z.array(z.union([z.number(), z.string()]))])),
    "A value of that parameter, where the message gives one.",
  ),
  valueOnly: said(
    z.optional(z.literal(true)),
    "Present where the message shows the value without the parameter's name.",
  ),
});
export const messageParts = z.optional(
  said(
    z.array(z.union([z.string(), mention])) as z.ZodMiniType<MessagePart[]>,
    "The same message as a list of strings and parameters, for a client that has its own " +
      "names for the parameters. It is left out where the message names none.",
  ),
);
const warning = z.object({
  code: said(warningCode, "The kind of warning, such as small-dish."),
  message: said(z.string(), "What was noticed, and what to do about it."),
  messageParts,
  change: z.optional(
    said(
      change,
      "Parameter values that would remove the cause, where those are known. Null means that the " +
        "parameter should be left out.",
    ),
  ),
});
export const warnings = said(
  z.array(warning),
  "Reasons to doubt this answer. The list is empty if there are none.",
);
export const beamwidthDeg = said(
  planeNumbers,
  "The feed's full beamwidth, 10 dB below its peak. Null in a plane where the pattern never " +
    "falls that far.",
);

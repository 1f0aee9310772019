// Fields that answers share, with the words that the OpenAPI document gives them.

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

export const perPlane = <Schema extends z.ZodMiniType>(
  schema: Schema,
): z.ZodMiniObject<{ e: Schema; h: Schema }> => z.object({ e: schema, h: schema });
export const planeNumbers = perPlane(z.nullable(z.number()));

export const polarization = z.union([z.enum(["x", "y", "rhcp", "lhcp"]), z.number()]);
// Any text, so that a client made today takes the codes of later releases.
const warningCode = z.string() as z.ZodMiniType<WarningCode>;
const changeValue = z.nullable(z.union([z.number(), z.string(), series]));
export const change = z.record(z.string(), changeValue) as unknown as z.ZodMiniType<Change>;
const mention = z.object({
  parameter: z.string(),
  value: z.optional(z.union([z.number(), z.string(), z.array(z.union([z.number(), z.string()]))])),
  valueOnly: z.optional(z.literal(true)),
});
export const messageParts = z.optional(
  said(
    z.array(z.union([z.string(), mention])) as z.ZodMiniType<MessagePart[]>,
    "The message as text and parameters in turn, for a client that spells parameters its own way.",
  ),
);
export const warnings = z.array(
  z.object({
    code: warningCode,
    message: z.string(),
    messageParts,
    change: z.optional(said(change, "The parameters that would answer it, where that is clear.")),
  }),
);
export const beamwidthDeg = said(
  planeNumbers,
  "The feed's full 10 dB width. Null where a cut never falls that far.",
);

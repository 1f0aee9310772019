// Fields of an answer, with the words that the OpenAPI document gives them.
import * as z from "zod/mini";

export const said = <Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema =>
  schema.check(z.describe(description));

export const number = (description: string): z.ZodMiniNumber<number> =>
  said(z.number(), description);

export const maybe = (description: string): z.ZodMiniNullable<z.ZodMiniNumber<number>> =>
  said(z.nullable(z.number()), description);

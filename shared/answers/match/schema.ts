// The `match` object of the answers of `losses` and `pattern`.
import * as z from "zod/mini";
import { number, said } from "../output/fields.ts";

const probeMatch = z.object({
  resistanceOhm: number("The real part of the impedance at the foot of the probe."),
  reactanceOhm: number("The imaginary part of that impedance. It is negative if capacitive."),
  vswr: number("The voltage standing wave ratio on a 50 Ω line."),
  returnLossDb: number("The return loss on a 50 Ω line, as a positive number."),
});

export const match = said(
  z.nullable(probeMatch),
  "The simulated match of the feed's probe. Null without a probe.",
);

export type ProbeMatch = z.infer<typeof probeMatch>;

// The polarisation of a solved feed.
import { badParameter } from "../../errors.ts";
import { say } from "../../message.ts";
import { isCircularName } from "../../parameters/feed-names.ts";
import type { Parameters } from "../../parameters/index.ts";
import { nameOf, setting, valueFor } from "../../parameters/mention.ts";
import type { Polarization } from "../../pattern/field.ts";
import { polarizationNamed } from "../../pattern/polarization.ts";
import { type Dimensions, feedKindOf } from "../kinds/index.ts";

/** As given, or else x, or right-hand for a feed that is always circular. */
export function builtPolarization(parameters: Parameters, dimensions: Dimensions): Polarization {
  const { feed, polarization: asked = "auto" } = parameters;
  const kind = feedKindOf(dimensions);
  const isCircular = kind.isCircular || isCircularName(feed);
  const usual = isCircular ? "rhcp" : "x";
  const polarization = polarizationNamed(asked === "auto" ? usual : asked);
  if (isCircular && polarization.hand === 0) {
    throw badParameter(
      ["polarization", "feed"],
      say`${setting("feed", String(feed))} is circularly polarised, but ${nameOf("polarization")} is
        linear. Choose ${valueFor("polarization", "rhcp")} or ${valueFor("polarization", "lhcp")}.
        That is the feed's own hand, which each reflection reverses.`,
    );
  }
  kind.checkPolarization?.(dimensions, polarization);
  return polarization;
}

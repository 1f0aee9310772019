// From a request's parameters to the antenna that they describe.

import { notCovered } from "../../errors.ts";
import { say } from "../../message.ts";
import type { Objective } from "../../parameters/dish.ts";
import { oneOf } from "../../parameters/index.ts";
import { nameOf, setting } from "../../parameters/mention.ts";
import {
  type Antenna,
  type Band,
  inFocus,
  mount,
  type Placement,
  parseDish,
} from "../../reflector/index.ts";
import { perRequest, type Request } from "../request/request.ts";
import { checkReceiver, surroundingsOf } from "../station/surroundings.ts";
import { withOwnShadow } from "./own-shadow.ts";

export function bandOf(request: Request, objective: Objective): Band {
  const { parameters, meter, feed } = request;
  const { fields, centredFields } = feed();
  if (objective === "sensitivity")
    checkReceiver(parameters, setting("objective", "sensitivity"), "objective");
  const surroundings = surroundingsOf(request);
  return { fields, centredFields: centredFields(), objective, surroundings, meter };
}

/** The feed position that the parameters give, or null if they leave it to be found. */
export function placementOf({ parameters, meter, feed }: Request): Placement | null {
  oneOf(parameters, "focusAtMm", "focusAtGHz");
  const { focusAtMm, focusAtGHz } = parameters;
  if (focusAtMm !== undefined) return () => focusAtMm / 1e3;
  if (focusAtGHz === undefined) return null;
  const field = feed().focusField(focusAtGHz);
  if (!field.knows.phase && feed().fields.some(({ knows }) => knows.phase)) {
    throw notCovered(
      "focusAtGHz",
      say`The pattern has no phase at ${nameOf("focusAtGHz")} (${focusAtGHz}). Choose a
        frequency that has phase data.`,
    );
  }
  return inFocus(field, meter);
}

/** The antenna as given. A position that is left open is the one with the best mean efficiency. */
export const antennaOf = perRequest((request): Antenna => {
  const dish = parseDish(withOwnShadow(request.parameters));
  return mount(bandOf(request, "mean"), dish, placementOf(request));
});

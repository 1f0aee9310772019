// The warnings that go with a ranking of the named feeds.

import { groups } from "d3-array";
import type { InputError } from "../../errors.ts";
import { messageOf, say } from "../../message.ts";
import { FEED_TITLES, type FeedName } from "../../parameters/feed-names.ts";
import type { Antenna } from "../../reflector/index.ts";
import type { Request } from "../request/request.ts";
import { antennaWarnings } from "./antenna.ts";
import type { Warning } from "./codes.ts";

export const leftOutWarning = (name: FeedName, refusal: InputError): Warning => ({
  code: "feed-left-out",
  ...say`${FEED_TITLES[name].title} is left out. ${refusal}`,
});

interface Ranked {
  name: FeedName;
  request: Request;
  antenna: Antenna;
}

/** Each code appears once. Unless all the feeds have the same warning, it names those affected. */
export function rankedWarnings(ranked: readonly Ranked[]): Warning[] {
  const all = ranked.flatMap(({ name, request, antenna }) =>
    antennaWarnings(request, antenna).map((warning) => ({ ...warning, name })),
  );
  return groups(all, ({ code }) => code).map(([code, alike]) => {
    const [{ message }] = alike;
    const said = messageOf(alike[0]);
    const isShared = alike.length === ranked.length && alike.every((w) => w.message === message);
    if (isShared) return { code, ...said };
    const [first, ...others] = alike.map(({ name }) => FEED_TITLES[name].title);
    const likewise =
      others.length > 0 ? ` A similar warning applies to: ${others.join(", ")}.` : "";
    return { code, ...say`${first}: ${said}${likewise}` };
  });
}

// What to say beside a ranking of the named feeds.
import { groups } from "d3-array";
import type { InputError } from "../../errors.ts";
import { FEED_TITLES, type FeedName } from "../../parameters/feed-names.ts";
import type { Antenna } from "../../reflector/index.ts";
import type { Request } from "../request/request.ts";
import { antennaWarnings } from "./antenna.ts";
import type { Warning } from "./codes.ts";

export const leftOutWarning = (name: FeedName, refusal: InputError): Warning => ({
  code: "feed-left-out",
  message: `${FEED_TITLES[name].title} is left out. ${refusal.message}`,
});

interface Ranked {
  name: FeedName;
  request: Request;
  antenna: Antenna;
}

/** Each kind of doubt once: as it is if all the feeds share it, or else with their names. */
export function rankedWarnings(ranked: readonly Ranked[]): Warning[] {
  const all = ranked.flatMap(({ name, request, antenna }) =>
    antennaWarnings(request, antenna).map((warning) => ({ ...warning, name })),
  );
  return groups(all, ({ code }) => code).map(([code, alike]) => {
    const [{ message }] = alike;
    const isShared = alike.length === ranked.length && alike.every((w) => w.message === message);
    if (isShared) return { code, message };
    const [first, ...others] = alike.map(({ name }) => FEED_TITLES[name].title);
    const likewise = others.length > 0 ? ` The like holds for: ${others.join(", ")}.` : "";
    return { code, message: `${first}: ${message}${likewise}` };
  });
}

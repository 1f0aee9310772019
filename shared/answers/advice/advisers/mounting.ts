// Advice that costs nothing: to aim, turn, centre or move the feed.

import { mirrorFacedOn } from "../../../dish-kind.ts";
import { isSampled } from "../../../feed/feed.ts";
import { say } from "../../../message.ts";
import { valueFor } from "../../../parameters/mention.ts";
import { antennaOf } from "../../antenna/antenna.ts";
import { centring, ownPolarization } from "../../antenna/remedies.ts";
import { inMm } from "../../output/format.ts";
import { type Adviser, bestPositionMm, changed, placedAt, topGHz, without } from "../trial.ts";

/** Past this loss, most of the power is cross-polar. */
const CROSSED_DB = 3;

export const aimFeed: Adviser = (request) => {
  const feed = request.feed();
  if (!isSampled(feed)) return [];
  const misaimed = feed.fields.filter(({ aim }) => aim.offAxis);
  if (misaimed.length === 0) return [];
  const boresight = feed.nearestAxis(misaimed[misaimed.length >> 1]);
  if (boresight === feed.pattern.boresight) return [];
  // A polarisation that was chosen in the wrong axes can undo all that the right ones gain.
  const own = ownPolarization(changed(request, { boresight }).feed());
  const turned = own && own.gainDb > CROSSED_DB ? { polarization: own.name } : null;
  const pointing = `Pointing the file's ${boresight} axis at the dish`;
  const subject = turned
    ? say`${pointing}, with the polarisation ${valueFor("polarization", turned.polarization)},`
    : pointing;
  return [{ code: "aim-feed", needs: "nothing", change: { boresight, ...turned }, subject }];
};

function turning(polarization: string | number): string {
  if (polarization === "rhcp" || polarization === "lhcp") {
    return `Using the feed for ${polarization.toUpperCase()}, which is its own polarisation,`;
  }
  const own = typeof polarization === "number" ? `${polarization}° from x` : polarization;
  return `Turning the feed so that the signal lies along its own polarisation, ${own},`;
}

/** A polarisation that gains less on the feed's axis cannot gain 0.1 dB on the dish. */
const LEAST_ON_AXIS_DB = 0.03;

export const turnFeed: Adviser = (request) => {
  const own = ownPolarization(request.feed());
  if (!own || own.gainDb < LEAST_ON_AXIS_DB) return [];
  const change = { polarization: own.name };
  return [{ code: "turn-feed", needs: "nothing", change, subject: turning(own.name) }];
};

export const centreFeed: Adviser = (request) => {
  const { fields, centredFields } = request.feed();
  if (centredFields()[0] === fields[0]) return [];
  const { focusAtXMm: x, focusAtYMm: y } = centring(fields);
  const change = {
    ...without(request, "focusAtXMm", "focusAtYMm"),
    ...(x !== 0 && { focusAtXMm: x }),
    ...(y !== 0 && { focusAtYMm: y }),
  };
  const subject = `Centring the feed, with its point x = ${x} mm, y = ${y} mm on the dish's axis,`;
  const detail =
    "That gain is along the dish's axis. " +
    "At present the beam squints, and its peak has lost less than that.";
  return [{ code: "center-feed", needs: "nothing", change, subject, detail }];
};

export const moveFeed: Adviser = (request, objective) => {
  const bestMm = bestPositionMm(request, objective);
  if (bestMm === null) return [];
  const antenna = antennaOf(request);
  const top = topGHz(antenna);
  const moveMm = bestMm - antenna.z * 1e3;
  // To bring a point that is nearer the dish to the focus, the feed must back away.
  const way = moveMm > 0 ? "away from" : "toward";
  const mirror = mirrorFacedOn(antenna.dish.kind);
  const subject =
    `Moving the feed ${inMm(Math.abs(moveMm), top)} ${way} the ${mirror}, so that its point ` +
    `z = ${inMm(bestMm, top)} is at the focus,`;
  return [{ code: "move-feed", needs: "nothing", change: placedAt(request, bestMm), subject }];
};

// A choke ring round the can that the user has.
import { greatest } from "d3-array";
import { dimensionsOf } from "../../../feed/built/dimensions.ts";
import { namedDimensions } from "../../../feed/built/named.ts";
import { parseBareAperture } from "../../../reflector/index.ts";
import { isInTheBeam } from "../../antenna/own-shadow.ts";
import { frequenciesGHz } from "../../request/given.ts";
import type { Request } from "../../request/request.ts";
import { type Adviser, buildable, changed, type Idea, scoreFor, without } from "../trial.ts";

/** The named feeds whose rings are tried. */
const RINGED = ["ve4ma", "superVe4ma"] as const;

/** The rings that fit, if the feed is a plain can at one frequency. */
export function ringsFor(request: Request): Idea[] {
  const { parameters } = request;
  const can = parameters.feed === "horn" ? dimensionsOf(parameters) : undefined;
  const [frequencyGHz, ...others] = frequenciesGHz(request);
  if (can?.kind !== "horn" || can.choke || others.length > 0) return [];
  const [bore] = can.diameters;
  if (can.diameters.some((diameter) => diameter !== bore)) return [];
  const length = can.lengths.reduce((sum, part) => sum + part);
  const aperture = parseBareAperture(parameters);
  return RINGED.flatMap((name): Idea[] => {
    const named = namedDimensions(name, frequencyGHz);
    if (named.kind !== "horn" || !named.choke) return [];
    const { diameters, depth, setback } = named.choke;
    const outer = diameters[0] + 2 * can.wall;
    const fitsTheCan =
      diameters[0] > 1.1 * (bore + 2 * can.wall) && depth + setback < 0.99 * length;
    if (!fitsTheCan || outer > aperture.diameter / 2) return [];
    const chokeDiameterMm = buildable(1e3 * diameters[0]);
    const chokeDepthMm = buildable(1e3 * depth);
    const chokeSetbackMm = buildable(1e3 * setback);
    // A disc that is narrower than the ring would hide the ring's own shadow.
    const isCovered = isInTheBeam(aperture) && (parameters.blockageDiameterMm ?? 0) <= 1e3 * outer;
    const shadow = isCovered ? without(request, "blockageDiameterMm") : {};
    const change = { chokeDiameterMm, chokeDepthMm, chokeSetbackMm, ...shadow };
    const detail =
      `It is ${chokeDiameterMm} mm across and ${chokeDepthMm} mm deep, with its rim ` +
      `${chokeSetbackMm} mm behind the mouth.`;
    const subject = "A choke ring round this can";
    return [{ code: "choke-ring", needs: "part", change, subject, detail }];
  });
}

export const chokeRing: Adviser = (request, objective) => {
  const scoreOf = ({ change }: Idea): number => scoreFor(changed(request, change), objective);
  const best = greatest(ringsFor(request), scoreOf);
  return best ? [best] : [];
};

import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { Meter } from "../../shared/limits.ts";

export const DISH = { diameterM: 3, fOverD: 0.42, frequencyGHz: 1.296 };
export const WAVELENGTH = 299.792458 / 1.296;
export const CAN = { ...DISH, feed: "horn", hornDiameterMm: 178, hornLengthMm: 347 };
export const RINGED = { ...CAN, chokeDiameterMm: 414, chokeDepthMm: 116, chokeSetbackMm: 35 };

export const HELIX = {
  feed: "helix",
  helixDiameterMm: 42,
  helixSpacingMm: 28,
  helixTurns: 3.5,
  wireDiameterMm: 2,
  groundDiameterMm: 120,
  groundSpacingMm: 4,
};

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** A request as the command or the Worker opens it. */
export async function opened(parameters, tier = "local") {
  const resources = await loadResources(parameters, [], newResourceCache(), { maySearch: true });
  return requestOf(parameters, resources, new Meter(tier));
}

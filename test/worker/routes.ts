// The request that is sent to every route by the tests that read the OpenAPI document.
import { bor1, ffd } from "../support/feeds.ts";

export const DISH = { diameterM: 1.5, fOverD: 0.4, receiverK: 30 };
export const MODEL = { feed: "cosHalf", frequencyGHz: [1, 1.5], beamwidthDeg: [130, 120] };
const CAN = { feed: "horn", hornDiameterMm: 160, hornLengthMm: 275, frequencyGHz: [1.3, 1.4] };
/** Tuning needs a feed with dimensions, so it takes neither a model nor a file. */
export const feedFor = (route) => (route === "tune" ? { ...CAN, vary: ["hornLengthMm"] } : MODEL);
export const FILE = ffd(bor1({ e: 120, h: 130, ze: 0.02 }), { ghz: [1, 1.5] });

/** What a route, or a chart, needs besides a dish and a feed. */
export const NEEDS = { feeds: { designGHz: 1.2 } };

/** Every calculation and every chart, each with its path in the OpenAPI document. */
export function routesOf(document) {
  return Object.entries(document.paths).flatMap(([path, { post }]) => {
    if (!post) return [];
    const route = path.slice("/api/v1/".length);
    const names = post.parameters.find((parameter) => parameter.in === "path")?.schema.enum;
    if (!names) return [{ path, route }];
    return names.map((name) => ({ path, name, route: route.replace("{name}", name) }));
  });
}

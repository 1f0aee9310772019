// Cloudflare gives a Worker one second to start, but on the free plan only 10 ms for each request.
// So typical requests are run at start-up. They unpack and integrate the bundled feeds, and make
// the engine compile the most used code.
import { CALCULATIONS, type CalculationName } from "../shared/answers/index.ts";
import { loadResources, type ResourceCache } from "../shared/answers/request/open.ts";
import { requestOf } from "../shared/answers/request/request.ts";
import { drawChart } from "../shared/charts/index.ts";
import { parseParameters } from "../shared/parameters/index.ts";

const DISH = "diameterM=3&fOverD=0.5";
const MODEL = "feed=cosHalf&frequencyGHz=2,12&sweep=7&beamwidthDeg=120,60&phaseCenterMm=50,0";

const TYPICAL_REQUESTS: [CalculationName[], string][] = [
  [["losses"], `${DISH}&feed=vivaldi`],
  [["losses"], `${DISH}&feed=lpda`],
  [["losses", "advice"], `${DISH}&feed=can&frequencyGHz=1.42&receiverK=40`],
  [["losses", "tradeoff", "beam"], `${DISH}&${MODEL}`],
  [["optimum"], `diameterM=3&${MODEL}`],
];

export async function warmUp(cache: ResourceCache): Promise<void> {
  for (const [names, query] of TYPICAL_REQUESTS) {
    const parameters = parseParameters(new URLSearchParams(query));
    const request = requestOf(parameters, await loadResources(parameters, [], cache));
    for (const name of names) CALCULATIONS[name].run(request);
    if (names.includes("tradeoff")) drawChart("losses", request);
  }
}

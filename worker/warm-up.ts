// An isolate has a second to start in, and its first request on the free plan only 10 ms. So the
// bundled feeds are unpacked and summed, and the usual paths compiled, before any request comes.
import { CALCULATIONS, type CalculationName } from "../shared/answers/index.ts";
import { loadResources, type ResourceCache } from "../shared/answers/request/open.ts";
import { requestOf } from "../shared/answers/request/request.ts";
import { drawChart } from "../shared/charts/index.ts";
import { parseParameters } from "../shared/parameters/index.ts";

const DISH = "diameterM=3&fOverD=0.5";
const MODEL = "feed=cosHalf&frequencyGHz=2,12&sweep=7&beamwidthDeg=120,60&phaseCenterMm=50,0";

const REHEARSED: [CalculationName[], string][] = [
  [["losses"], `${DISH}&feed=vivaldi`],
  [["losses"], `${DISH}&feed=lpda`],
  [["losses", "advice"], `${DISH}&feed=can&frequencyGHz=1.42&receiverK=40`],
  [["losses", "tradeoff", "beam"], `${DISH}&${MODEL}`],
  [["optimum"], `diameterM=3&${MODEL}`],
];

export async function warmUp(cache: ResourceCache): Promise<void> {
  for (const [names, query] of REHEARSED) {
    const parameters = parseParameters(new URLSearchParams(query));
    const request = requestOf(parameters, await loadResources(parameters, [], cache));
    for (const name of names) CALCULATIONS[name].run(request);
    if (names.includes("tradeoff")) drawChart("losses", request);
  }
}

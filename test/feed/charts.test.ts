import { expect, test } from "vitest";
import { render } from "../../shared/charts/draw/figure.ts";
import { sketchOf } from "../../shared/charts/feed-sketch.ts";
import { losses } from "../../shared/index.ts";
import { FEED_NAMES } from "../../shared/parameters/feed-names.ts";
import { boxOf, chartOf, seriesOf, textsOf, verticesOf, wordsOf } from "../charts/reading.ts";
import { near } from "../support/checks.ts";
import { HELIX, WR90_HORN } from "./support.ts";

const HORN = { feed: "horn", hornDiameterMm: [20, 20, 70], hornLengthMm: [35, 80] };
const sketch = (parameters) => render(sketchOf(parameters), { width: 300, theme: "light" }).svg;

test("the drawing is to scale, with the focus and the rim rays of the answer", async () => {
  const options = { ...HORN, diameterM: 1.2, fOverD: 0.9, frequencyGHz: 10 };
  const svg = await chartOf("feed", options);
  const metal = verticesOf(seriesOf(svg, "Metal")[0]);
  const xs = metal.map(([x]) => x);
  const ys = metal.map(([, y]) => y);
  const scale = (Math.max(...xs) - Math.min(...xs)) / 115;
  near((Math.max(...ys) - Math.min(...ys)) / scale, 70, 0.1);
  const { feed, dish } = losses(options);
  const [end, focus] = verticesOf(seriesOf(svg, "Rim rays")[0]);
  near((Math.min(...xs) - focus[0]) / scale, feed.focusAtMm, 0.1);
  near((Math.atan2(focus[1] - end[1], focus[0] - end[0]) * 180) / Math.PI, dish.halfAngleDeg, 0.1);
  await expect(svg).toMatchFileSnapshot("snapshots/horn.svg");
});

test("a sketch needs no frequency, dish or solver, and gives every size as it was typed", () => {
  const rings = { wallMm: 1.5, chokeDiameterMm: [90.25, 120], chokeDepthMm: 9, chokeSetbackMm: 4 };
  const svg = sketch({ ...HORN, ...rings });
  const sizes = ["Ø 20", "Ø 70", "Ø 90.25", "Ø 120", "35", "80", "9", "4"];
  expect(textsOf(svg).map(({ content }) => content)).toEqual(expect.arrayContaining(sizes));
  expect(wordsOf(svg)).toContain("Wall 1.5, Ø 123 overall");
});

test.each(FEED_NAMES)("at 300 px, %s has its lengths, and none lies on another", (feed) => {
  const texts = textsOf(sketch({ feed, frequencyGHz: 10.368 }));
  // The sizes across the axis are turned about their own origin, at x = 0.
  const isLength = ({ content, x }) => /^[\d.]+$/.test(content) && Number(x) !== 0;
  const lengths = texts.filter(isLength).map(boxOf);
  expect(lengths.length).toBeGreaterThan(0);
  for (const [n, a] of lengths.entries()) {
    expect(a.left > 0 && a.right < 300).toBe(true);
    const meets = (b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(lengths.slice(0, n).some(meets)).toBe(false);
  }
});

test("the ranking's chart says which of an offset dish's two f/Ds it runs over", async () => {
  const dish = { frequencyGHz: 10.368, diameterM: 0.9, fOverD: 0.6 };
  expect(await chartOf("feeds", { ...dish, offsetM: 0.5 })).toContain("own f/D");
  expect(await chartOf("feeds", dish)).not.toContain("own f/D");
});

test.each([
  ["rhcp", 1],
  ["lhcp", -1],
])("a %s helix is drawn to scale, wound its own way", (polarization, hand) => {
  const svg = sketch({ ...HELIX, polarization });
  const [stem, ...front] = seriesOf(svg, "Wire").map(verticesOf);
  const plate = verticesOf(seriesOf(svg, "Metal")[0]).map(([, y]) => y);
  const scale = (Math.max(...plate) - Math.min(...plate)) / 120;
  near((stem[0][0] - stem[1][0]) / scale, 4, 0.15);
  expect(front.length + seriesOf(svg, "Wire at the back").length).toBe(7);
  // The near threads of an ordinary screw that lies on its side run down to the right.
  const [from, to] = [front[0][0], front[0].at(-1)];
  expect(Math.sign((to[0] - from[0]) * (to[1] - from[1]))).toBe(hand);
  near(Math.abs(to[1] - from[1]) / scale, 42, 0.15);
  near(Math.abs(to[0] - from[0]) / scale, 14, 0.15);
  expect(wordsOf(svg)).toContain(hand > 0 ? "right-handed" : "left-handed");
});

test("a rectangular horn is drawn in both planes at one scale, with its probe", () => {
  const svg = sketch({ ...WR90_HORN, probeLengthMm: 6, probeDiameterMm: 1, probeFromBackMm: 7.5 });
  const spanOf = (path) => {
    const ys = verticesOf(path).map(([, y]) => y);
    return Math.max(...ys) - Math.min(...ys);
  };
  const [height, width] = seriesOf(svg, "Metal").map(spanOf);
  near(width / height, 37.2 / 28.73, 0.005);
  near(spanOf(seriesOf(svg, "Wire")[0]) / height, 6 / 28.73, 0.005);
  const sizes = ["10.16", "28.73", "22.86", "37.2", "28.9", "18.1", "7.5"];
  expect(textsOf(svg).map(({ content }) => content)).toEqual(expect.arrayContaining(sizes));
});

import { describe, expect, test } from "vitest";
import { Source } from "../../shared/formats/source.ts";
import { Scanner } from "../../shared/formats/text/scanner.ts";
import { isTouchstone, readTouchstone } from "../../shared/formats/touchstone.ts";
import { Meter } from "../../shared/limits.ts";
import { reflectionAt } from "../../shared/station/match.ts";

const scan = (text, name = "upload") =>
  new Scanner(
    new Source(
      name,
      { parameters: {}, meter: new Meter("api"), spent: {}, findings: [], onProgress() {} },
      [0, 1],
    ),
    new TextEncoder().encode(text),
  );

// Each says the same: |S11| is 0.5 at 1.25 GHz, and 0.1 at 2.5 GHz.
const OTHERS = "0.9 1 0.8 2 0.7 3";
const SAME = {
  "magnitude and angle": "# GHz S MA R 50\n1.25 0.5 30\n2.5 0.1 -60\n",
  "real and imaginary, in Hz": "# Hz S RI R 50\n1.25E+09 0.3 -0.4\n2500000000 -.06 .08",
  "dB, in MHz": "# MHz S DB R 50\n1250 -6.0206 30\n2500 -20 -60\n",
  "kHz, in any order": "# R 50 db khz s\n1250000 -6.0206 30\n2500000 -20 -60\n",
  "a bare option line": "! made up\n#\n1.25 0.5 30\n2.5 0.1 -60\n",
  "a unit alone, with no space": "#mhz\n1250 0.5 30\n2500 0.1 -60\n",
  "remarks, tabs and returns":
    "!a # b\r\n\r\n # ghz s ma r 50.0 ! c\r\n! f S11\r\n1.25\t0.5\t30 ! d, e.\r\n!\r\n2.5\t0.1\t6\r\n",
  "decimal commas": "# GHz S RI R 50,0\n1,25 3,0E-1 -0,4 ! a\n2,5 -0,06 0,08 ! b\n",
  "commas between": "# GHz S MA R 50\n1.25,0.5,30\n2.5, 0.1, -60\n",
  "a second option line": "# GHz S MA R 50\n# Hz S DB R 50\n1.25 0.5 30\n2.5 0.1 -60\n",
  "segments that share an end": "# GHz S MA R 50\n1.25 0.5 30\n1.25 0.5 30\n2.5 0.1 -60\n",
  "two ports": `# GHz S MA R 50\n1.25 0.5 30 ${OTHERS}\n2.5 0.1 -60 ${OTHERS}\n`,
  "two ports on two lines": "# GHz S MA\n1.25 0.5 30 1 2\n3 4 5 6\n2.5 0.1 -60 1 2\n3 4 5 6\n",
  "two ports, of which one was measured":
    "# GHz S DB\n1.25 -6.0206 3 -inf 0 -inf 0 -inf 0\n2.5 -20 6 -inf 0 -inf 0 -inf 0\n",
  "noise parameters": `# GHz S MA\n1.25 0.5 3 ${OTHERS}\n2.5 0.1 6 ${OTHERS}\n2 0.7 0.64 69 0.38\n`,
  "version 2": `[Version] 2.0\n# GHz S MA R 50\n[Number of Ports] 1\n[Number of Frequencies] 2
    [Begin Information]\n[Maker] 1 2 3\n[End Information]\n[Network Data]
    1.25 0.5 30\n2.5\n0.1 -60\n[End]\n`,
  "version 2, with two ports and noise": `[version] 2.1\n#\n[Number of Ports] 2
    [Two-Port Data Order] 21_12\n[Number of Frequencies] 2\n[Number of Noise Frequencies] 1
    [Reference]\n50\n25\n[Matrix Format] Lower\n[Network Data]\n1.25 0.5 30\n0.9 1 0.8 2
    2.5 0.1 -60\n0.9 1 0.8 2\n[Noise Data]\n4 0.7 0.64 69 19\n[End]\n`,
};

describe("a Touchstone file", () => {
  test.each(Object.entries(SAME))("is known by its content, and read: %s", (_, text) => {
    expect(isTouchstone(scan(text))).toBe(true);
    expect(readTouchstone(scan(text))).toMatchObject({
      frequenciesHz: [1.25e9, 2.5e9],
      reflections: [expect.closeTo(0.5, 5), expect.closeTo(0.1, 5)],
      referenceOhms: 50,
    });
  });

  test("is read by its rows where its name claims another number of ports", () => {
    const text = "# GHz S MA\n1 0.5 0\n2 0.4 0\n3 0.3 0\n";
    expect(readTouchstone(scan(text, "feed.S2P")).reflections).toEqual([0.5, 0.4, 0.3]);
  });

  test("keeps its reference impedance", () => {
    const version2 = "[Version] 2.0\n# R 50\n[Number of Ports] 1\n[Reference] 37,5\n1 0.5 0\n";
    expect(readTouchstone(scan("# GHz S MA R 75\n1 0.5 0\n")).referenceOhms).toBe(75);
    expect(readTouchstone(scan(version2)).referenceOhms).toBe(37.5);
  });

  test.each([
    "#\n0 1 0\n10 0.9 2\n",
    "# dB\n-10 -3 0\n0 0 0\n10 -3 0\n",
    "# angle dB phase\n1 0 0\n2 -1 0\n",
    "#\n# a cut\n1 0 0\n2 -1 0\n",
  ])("is not seen in the table %j", (text) => expect(isTouchstone(scan(text))).toBe(false));

  const V2 = "[Version] 2.0\n# GHz S MA R 50\n";
  test.each([
    ["# GHz Z RI R 50\n1 1 0\n", /line 1: .*Z-parameters/],
    ["# GHz Y RI R 50\n1 1 0\n", /Y-parameters/],
    ["# GHz S XY R 50\n1 1 0\n", /"xy"/],
    ["1 0.5 0\n", /no option line/],
    ["# GHz S MA R 50\n", /no data/],
    ["# GHz S MA\n1 0.5 0\n2 0.5\n", /truncated/],
    ["# GHz S MA\n2 0.5 0\n1 0.5 0\n", /line 3: the frequencies must rise/],
    ["# GHz S MA\n1 nan 0\n", /line 2: expected a number, but found "nan"/],
    ["# GHz S DB\n1 1e9 0\n", /too large to be valid/],
    [`# GHz S MA\n1 ${OTHERS}\n${OTHERS}\n${OTHERS}\n`, /has 7 numbers/],
    [`# GHz S MA\n1 0 0 ${OTHERS}\n0 0 ${OTHERS}\n0 0 ${OTHERS}\n`, /more than two ports/],
    [`${V2}[Number of Ports] 4\n`, /has 4 ports/],
    [`${V2}[Number of Ports] 2\n[Mixed-Mode Order] D1,2 C1,2\n`, /mixed-mode/],
    [`${V2}[Number of Ports] 1\n[Binary]\n`, /keyword "\[binary\]"/],
    [`${V2}[Number of Ports] 1\n[Number of Frequencies] 3\n1 0.5 0\n`, /announces 3/],
  ])("is refused by name: %j", (text, message) => {
    expect(() => readTouchstone(scan(text, "feed.s1p"))).toThrow(message);
  });

  test("is refused where its name says that it has more ports", () => {
    expect(() => readTouchstone(scan("# GHz S MA\n", "hybrid.s4p"))).toThrow(/has 4 ports/);
  });

  test("is interpolated in its magnitude, and never extrapolated", () => {
    const match = readTouchstone(scan("# GHz S RI\n1 0.5 0\n2 -0.1 0\n4 0 0.3\n"));
    const at = (gigahertz) => reflectionAt(match, gigahertz * 1e9);
    const wanted = [0.5, 0.4, 0.1, 0.2, 0.3].map((value) => expect.closeTo(value, 12));
    expect([1, 1.25, 2, 3, 4].map(at)).toEqual(wanted);
    expect([0.999, 4.001].map(at)).toEqual([null, null]);
  });
});

import { expect, test } from "vitest";
import { readPasted } from "../../site/client/pasted.ts";
import { fromTyped, toTyped, understood } from "../../site/client/text.ts";
import { curlLine } from "../../site/lib/snippets.ts";

test.each([
  ["0,45", false, "0.45"],
  [" -1,5 ", false, "-1.5"],
  ["3,", false, "3"],
  ["2,4", true, "2.4"],
  ["2,4; 5,8", true, "2.4,5.8"],
  ["2, 12", true, "2,12"],
  ["1 1.5  2", true, "1,1.5,2"],
  ["1,1.05,1.1", true, "1,1.05,1.1"],
])("a field with %j gives its value", (typed, list, value) =>
  expect(fromTyped(typed, list)).toBe(value),
);

test("a list from a link survives being shown in a field", () =>
  expect(fromTyped(toTyped("2,12", true), true)).toBe("2,12"));

test("a file's name stays one word of a curl line", () => {
  expect(curlLine("http://h", "losses", { diameterM: "3" }, ["it's; $(x).csv"])).toBe(
    `curl -F 'pattern=@"it'\\''s; $(x).csv"' 'http://h/api/v1/losses?diameterM=3'`,
  );
});
test.each([
  ["47 cm", "m", "0.47"],
  ["47cm", "m", "0.47"],
  ["7,2 cm", "m", "0.072"],
  ["10 ft", "m", "3.048"],
  [`10' 6"`, "m", "3.2004"],
  ["6.1 in", "mm", "154.94"],
  ["6 1/8 in.", "mm", "155.575"],
  ['1/2"', "mm", "12.7"],
  ["25 µm", "mm", "0.025"],
  ["−3 cm", "mm", "-30"],
  ["1420 MHz", "GHz", "1.42"],
  ["1420,405 mhz", "GHz", "1.420405"],
  ["10,368 MHz", "GHz", "10.368"],
  ["10,368 GHz", "GHz", "10.368"],
  ["432,100 MHz", "GHz", "0.4321"],
  ["1.42e9 Hz", "GHz", "1.42"],
  ["65°", "°", "65"],
  ["35 K", "K", "35"],
  ["12 dB", "dBi", "12"],
  ["1.5:1", "", "1.5"],
])("%j in a field of %s is %s, alone or as a list", (typed, unit, value) => {
  expect([fromTyped(typed, false, unit), fromTyped(typed, true, unit)]).toEqual([value, value]);
});

test.each([
  ["1296 2320 MHz", "1.296,2.32"],
  ["1296 MHz; 2.4 GHz", "1.296,2.4"],
  ["900 MHz, 2, 4 GHz", "0.9,2,4"],
  ["2 to 18 GHz", "2,18"],
])("in the list %j each number takes the next unit", (typed, value) => {
  expect(fromTyped(typed, true, "GHz")).toBe(value);
});

test.each(["three", "47 kg", "21 MHz", "3 4", "1.2.3", "3 m 20"])(
  "%j is no length, and is left for the core to refuse",
  (typed) => expect(fromTyped(typed, false, "m")).toBe(typed),
);

test("a field says what it understood only where that is not what was typed", () => {
  const said = ["3", "3 m", "three", "47 cm", "0,45"].map((typed) => understood(typed, false, "m"));
  expect(said).toEqual(["", "", "", "0.47 m", "0.45 m"]);
  expect(understood("35,80", true, "mm")).toBe("35.80 mm");
});

const TWO_ROWS = [
  ["2", "7", "80", "65", "", ""],
  ["18", "14", "25", "22", "", ""],
];

test.each([
  [
    "Freq (GHz)\tH-plane HPBW\tE-plane HPBW\tVSWR\tGain (dBi)\n" +
      "2\t65\t80\t2\t7\n18\t22\t25\t1.5\t14",
    "3",
  ],
  ["Frequency\t2\t18\r\nGain\t7\t14\r\nE 10 dB\t80\t25\r\nH 10 dB\t65\t22\r\n", "10"],
  ["Frequency 2 18\nGain 7 14\nE-plane 3 dB width 80 25\nH-plane 3 dB width 65 22", "3"],
  ["GHz,dBi,E,H\n2,7,80,65\n18,14,25,22", undefined],
])("pasted cells go where their titles say: %j", (text, levelDb) => {
  expect(readPasted(text)).toEqual({ rows: TWO_ROWS, titled: true, levelDb });
});

test("pasted cells keep their titles' units, and without titles their order", () => {
  expect(readPasted("f (MHz)\tBeamwidth\n1420\t70").rows).toEqual([
    ["1420 MHz", "", "70", "", "", ""],
  ]);
  expect(readPasted("2 GHz 7,5 80 65\n4 GHz 9 60 50").rows).toEqual([
    ["2 GHz", "7,5", "80", "65"],
    ["4 GHz", "9", "60", "50"],
  ]);
  expect(readPasted("1420 MHz\n")).toBeUndefined();
});

// A small form with one of each kind of control and panel that the real one has.
import { calculatorOf, reduceCalculator } from "../../../site/client/state/calculator.ts";
import { datasheetOf } from "../../../site/client/state/datasheet.ts";
import { PAPER_FEED } from "../../../site/lib/calculators.ts";

const inPanel = (of, ...when) => [{ of, when }];
const [NAMED, BUILT, MODEL, TABLE, FILE] = ["named", "built", "model", "table", "file"].map(
  (source) => inPanel("source", source),
);
const LEVEL = { parameter: "beamwidthLevelDb", fallback: "10", options: ["3", "10"] };
const GHZ = { parameter: "frequencyGHz", unit: "GHz", isList: true };

const field = (id, text = "", more = {}) => [{ id, kind: "text", parameter: id, ...more }, text];
const menu = (id, text, more) => field(id, text, { kind: "menu", ...more });
const radios = (id, text, more) => [{ id, kind: "switch", ...more }, text];

const CONTROLS = [
  field("diameterM", "3", { unit: "m" }),
  field("fOverD", "0.8"),
  field("depthM", "", { unit: "m" }),
  field("focusAtMm", "", { unit: "mm" }),
  field("receiverK", "", { unit: "K", inDb: "noiseFigureDb" }),
  field("vswr"),
  field("atGHz", "", { unit: "GHz" }),
  radios("subject", "dishes"),
  radios("source", "table"),
  menu("named-feed", "can", { parameter: "feed", options: ["can", "ve4ma"], panels: NAMED }),
  field("named-frequencyGHz", "1.42", { ...GHZ, panels: NAMED }),
  radios("kind", "horn", { parameter: "feed", options: ["horn", "patch"], panels: BUILT }),
  field("built-frequencyGHz", "1.42", { ...GHZ, panels: BUILT }),
  field("hornLengthMm", "275", { isList: true, panels: [...inPanel("kind", "horn"), ...BUILT] }),
  field("patchDiameterMm", "110", { panels: [...inPanel("kind", "patch"), ...BUILT] }),
  menu("model-feed", "cosHalf", { parameter: "feed", options: ["cosHalf"], panels: MODEL }),
  field("model-frequencyGHz", "5", { ...GHZ, panels: MODEL }),
  field("beamwidthDeg", "65", { isList: true, panels: MODEL }),
  radios("model-level", "3", { ...LEVEL, panels: MODEL }),
  menu("table-feed", "cosHalf", { parameter: "feed", options: ["cosHalf"], panels: TABLE }),
  radios("table-level", "10", { ...LEVEL, panels: TABLE }),
  field("sweep", "21", { panels: TABLE }),
  field("file-frequencyGHz", "", { ...GHZ, panels: FILE }),
  menu("columns", "", { panels: FILE }),
];

export const FORM = {
  controls: CONTROLS.map(([control]) => ({ panels: [], ...control })),
  texts: Object.fromEntries(CONTROLS.map(([{ id }, text]) => [id, text])),
  datasheet: datasheetOf(PAPER_FEED),
  extras: {},
};

/** Freezes plain data all the way down, so that a reducer which changes its argument throws. */
function frozen(data) {
  const isPlain = Array.isArray(data) || data?.constructor === Object;
  if (isPlain && !Object.isFrozen(data)) Object.values(Object.freeze(data)).forEach(frozen);
  return data;
}

export const afterActions = (reduce, state, actions) =>
  actions.reduce((before, action) => reduce(frozen(before), frozen(action)), state);

export const after = (page, ...actions) => afterActions(reduceCalculator, page, actions);

export function opened(state, file = "", name = "losses") {
  const page = calculatorOf(name, FORM, { width: 1000, feedParameters: undefined });
  return after(page, { type: "opened", link: { state, file }, drafts: [] });
}

export const typed = (id, text) => ({ type: "typed", id, text });
export const calculated = (name, inputs, value) => ({
  type: "calculated",
  results: { [name]: { inputs, value } },
});

export const fileNamed = (name) => new File([name], name, { lastModified: 1 });
export const given = (names, isAdding = false) => ({
  type: "files given",
  files: [names].flat().map(fileNamed),
  isAdding,
});

export const HORN = {
  diameterM: "3",
  fOverD: "0.4",
  feed: "horn",
  frequencyGHz: "2.3",
  hornLengthMm: "100,100",
};

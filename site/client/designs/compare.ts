// The page /compare: the calculators' form edits one design at a time, and all are worked out.
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import type { Fault } from "../../engine/protocol.ts";
import { changed } from "../../lib/calculators.ts";
import { type Design, designsOf, reportUrl, suffixOfDesigns } from "../../lib/designs.ts";
import { EXAMPLE_DESIGNS, hasExampleFeed } from "../../lib/example-designs.ts";
import { addressWriter, carry, completed, linkTo, readAddress } from "../address.ts";
import { all, create, one } from "../dom.ts";
import { Editor } from "../editor.ts";
import { latest } from "../engine.ts";
import { onResize, steadily } from "../results.ts";
import { showSketch } from "../sketch.ts";
import { withProgress } from "../status.ts";
import { DesignList } from "./list.ts";
import { designsOfSets, rivalSets } from "./rivals.ts";
import { retuned, type Shared, type Subject, sharing, subjectOf } from "./sharing.ts";
import { ShownComparison } from "./shown.ts";
import { Studies, type Study } from "./studies.ts";

const root = one("#calculator");
const shared: Shared = JSON.parse(root.dataset.shared ?? "");

const studies = new Studies();
const busy = withProgress(studies);
const writeAddress = addressWriter();
const refresh = latest(calculate, (running) => root.setAttribute("aria-busy", String(running)));
const editor = new Editor(root, edited);
const shown = new ShownComparison();
const list = new DesignList({
  choose: (index) => show(designs, index),
  add: () => become([...designs, designs[chosen]], designs.length),
  remove(index) {
    const left = designs.filter((_, n) => n !== index);
    return become(left, Math.max(0, chosen - Number(index <= chosen)));
  },
});

let designs: Design[] = [];
/** The design that the form holds, once it has been put there. */
let chosen = 0;
let opening: Promise<void> = Promise.resolve();

function show(next: Design[], index: number): Promise<void> {
  root.setAttribute("aria-busy", "true");
  opening = opening.then(async () => {
    await studies.keep([next[index]]);
    await editor.open(next[index]);
    // An answered question stays open, but is not the next design's.
    one("#columns").hidden = true;
    designs = next;
    chosen = index;
    list.show(designs.length, chosen);
    refresh();
  });
  return opening;
}

async function become(next: Design[], index: number): Promise<void> {
  await show(next, index);
  writeAddress(suffixOfDesigns(designs));
  one(`#designs [value="${index}"]`).focus({ preventScroll: true });
}

function edited(): void {
  const { address, files } = editor.read();
  const subject = editor.form.mode("subject") as Subject;
  const before = designs[chosen];
  // A file that a link lacked serves every design that named it.
  const wasLacking = before.file !== "" && !studies.has(before.file) && files.length > 0;
  studies.hold(address.file, files);
  designs = designs.map((design, n) => {
    if (n === chosen) return address;
    const file = wasLacking && design.file === before.file ? address.file : design.file;
    const tuned = subject === "feeds" ? retuned(design, before, address) : design;
    return sharing({ ...tuned, file }, address, subject, shared);
  });
  writeAddress(suffixOfDesigns(designs));
  // Starting again costs less than waiting, unless files would have to be read again.
  if (!designs.some(({ file }) => file)) studies.outdate(refresh);
  refresh();
}

/** Files that turn out to be different feeds become a design each, in place of the examples. */
async function splitFiles(): Promise<boolean> {
  const { address } = editor.read();
  const sets = rivalSets(editor.files);
  const others = designs.filter((it) => it.file !== address.file && !hasExampleFeed(it));
  if (sets.length === 0 || others.length + sets.length > LETTERS.length) return false;
  const parts = await designsOfSets(address.state, sets);
  for (const [n, { file }] of parts.entries()) studies.hold(file, sets[n]);
  const next = [...others, ...parts];
  await show(next, others.length);
  editor.form.setMode("subject", subjectOf(next, shared));
  // In place of the refused step, so that Back leads past it.
  writeAddress(suffixOfDesigns(next), true);
  return true;
}

/** A design that is not in the form says what it lacks, and offers to go there. */
function showOthersFault(faults: readonly (Fault | undefined)[]): void {
  const index = faults.findIndex((fault) => fault && fault.message !== faults[chosen]?.message);
  const banner = one("#others-fault");
  banner.hidden = index < 0;
  if (index < 0) return;
  const name = `design ${LETTERS[index]}`;
  const onclick = (): unknown => show(designs, index);
  const button = create("button", { type: "button", onclick }, `Go to ${name}`);
  banner.replaceChildren(`In ${name}: ${faults[index]?.message} `, button);
}

function pointLinks(): void {
  one<HTMLAnchorElement>("#report").href = reportUrl(designs);
  one<HTMLAnchorElement>("#in-full").href = linkTo("losses", designs[chosen]);
  if (location.search) carry(designs[chosen]);
}

const faultIn = (study: Study): Fault | undefined => ("fault" in study ? study.fault : undefined);

async function calculate(): Promise<void> {
  const asked = designs;
  const index = chosen;
  // Newer inputs are then waiting their turn, and no long solve may start before them.
  const isOutdated = (): boolean => asked !== designs || index !== chosen;
  await showSketch(studies, editor.form.read().state);
  if (isOutdated()) return;
  const outcomes = await busy(studies.study(asked));
  const faults = outcomes.map(faultIn);
  const studied = outcomes.flatMap((study) => ("result" in study ? study.result : []));
  if (isOutdated()) return;
  faults[index] = editor.read().fault ?? faults[index];
  if (faults[index]?.rivals && (await splitFiles())) return;
  const isWhole = !faults.some(Boolean);
  const order = { designs: asked, studied: isWhole ? studied : [], frames: shown.frames() };
  const outcome = await studies.run("compare", order, changed({}, { atGHz: atGHzOf(asked) }));
  if (isOutdated()) return;
  const compared = "result" in outcome ? outcome.result : undefined;
  const own = "result" in outcomes[index] ? outcomes[index].result : undefined;
  const fault = faults[index] ?? ("fault" in outcome ? outcome.fault : undefined);
  const found = own && { ...own.found, ...compared?.band };
  steadily(() => {
    shown.show(compared ?? {}, !isWhole || !compared);
    if (compared) list.showTitles(compared.titles, faults.map(Boolean));
    editor.show({ found: fault ? undefined : found, fault, top: own?.top });
    showOthersFault(faults);
  });
  pointLinks();
  await studies.keep(asked);
}

const atGHzOf = ([{ state }]: readonly Design[]): string => state.atGHz ?? "";

/** A link that names no feed and no file is taken as changes to the example. */
function completedAll(linked: Design[]): Design[] {
  if (linked.some(({ state, file }) => state.feed || file)) return linked;
  const designs = linked.length > 1 ? linked : EXAMPLE_DESIGNS.map(() => linked[0]);
  return designs.map((design, n) => {
    const example = EXAMPLE_DESIGNS[n] ?? EXAMPLE_DESIGNS[0];
    return { ...design, state: completed(design, example.state) };
  });
}

/** One design alone gets a copy, which is there to be changed. */
function open(): Promise<void> {
  const linked = completedAll(designsOf(readAddress().state, location.hash));
  const isAlone = linked.length === 1;
  const next = isAlone ? [...linked, ...linked] : linked;
  editor.form.setMode("subject", subjectOf(next, shared));
  return show(next, isAlone ? 1 : Math.min(chosen, next.length - 1));
}

for (const radio of all("[data-mode=subject]")) radio.addEventListener("change", edited);
addEventListener("popstate", open);
onResize(root, refresh);
await open();

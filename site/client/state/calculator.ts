// The state of a calculator page, its reducer, and the inputs of each result that it shows.
import type { Sheet } from "../../engine/designs/orders.ts";
import type { Fault, Jobs, Outcome, View } from "../../engine/protocol.ts";
import {
  CALCULATORS,
  type CalculatorName,
  changed,
  emptied,
  type State,
} from "../../lib/calculators.ts";
import type { Design } from "../../lib/designs.ts";
import { asking, designOf, editorOf, faultIn, showing } from "./editor.ts";
import { type Form, filledWith } from "./form.ts";
import { type Carried, completed } from "./links.ts";
import {
  isEditorBusy,
  type Page,
  type PageAction,
  type PageResults,
  reducePage,
  restoredEditor,
  type SavedEditor,
  toRecall,
} from "./page.ts";
import { freshValue, isPending, isSame, type Result } from "./results.ts";
import { type SetAside, setFeedAside, withFeedBack } from "./set-aside.ts";
import type { Store } from "./store.ts";

interface ViewInputs {
  design: Design;
  /** With a fault in the form, nothing is calculated. */
  fault: Fault | undefined;
  width: number;
}

/** One press of the full-wave check's button. */
interface Check {
  design: Design;
  /** Tells apart two presses for the same design, such as before and after Cancel. */
  attempt: number;
}

export interface CalculatorResults extends PageResults {
  view: Result<ViewInputs, View>;
  /** As HTML. */
  advice: Result<Design, Outcome<string>>;
  /** A sentence on how long the full-wave check would take. */
  estimate: Result<Design, Outcome<string>>;
  sheet: Result<Design[], Outcome<Sheet>>;
  fullWave: Result<Check, Outcome<Jobs["fullWave"]["result"]>>;
}

export interface Calculator extends Page {
  name: CalculatorName;
  /** On the ranking of feeds, the parameters that it sets aside. Elsewhere it is undefined. */
  feedParameters: string[] | undefined;
  setAside?: SetAside | undefined;
  /** Whether the page was opened by a link with parameters. */
  isLinked: boolean;
  /** The best design that the optimum's page or the ranking last found, as changes to the state. */
  best?: State | undefined;
  /** The f/D that an example put in the form, until the user types one. */
  exampleShape?: string | undefined;
  /** The estimate loads the solver's code, so it waits until its card is on the screen. */
  isCheckInSight: boolean;
  check?: Check | undefined;
  results: Partial<CalculatorResults>;
}

export type CalculatorAction =
  | PageAction<CalculatorResults>
  /**
   * `drafts` are feeds that were typed earlier in this tab. They fill the panels not in use.
   * `exampleShape` is the f/D that the previous page had from an example.
   */
  | { type: "opened"; link: Design; drafts: State[]; exampleShape?: string | undefined }
  | { type: "restored"; saved: SavedEditor }
  | { type: "check in sight"; isInSight: boolean }
  | { type: "check started" };

export type CalculatorStore = Store<Calculator, CalculatorAction>;

export function calculatorOf(
  name: CalculatorName,
  form: Form,
  { width, feedParameters }: Pick<Calculator, "width" | "feedParameters">,
): Calculator {
  const editor = editorOf(form);
  return {
    name,
    feedParameters,
    editor,
    width,
    isLinked: false,
    isCheckInSight: false,
    results: {},
  };
}

export const signaturesOf = ({ editor }: Calculator): string[] => [editor.signature];

/** Whether the inputs are still the page's own example. */
export const isExample = ({ isLinked, editor }: Calculator): boolean =>
  !isLinked && editor.lastEdit === "none";

export function viewInputs(page: Calculator): ViewInputs | undefined {
  if (toRecall(page, signaturesOf(page))) return undefined;
  return { design: designOf(page.editor), fault: faultIn(page.editor), width: page.width };
}

/** The design in the form, once it has an answer. Advice and the estimate wait for this. */
export function answeredDesign({ editor, results: { view } }: Calculator): Design | undefined {
  const design = designOf(editor);
  return view?.value.found && isSame(view.inputs.design, design) ? design : undefined;
}

export const estimateInputs = (page: Calculator): Design | undefined =>
  page.isCheckInSight ? answeredDesign(page) : undefined;

/** The design on the printed sheet. It waits for the answer, and for the advice if there is any. */
export function printedDesigns(page: Calculator): Design[] | undefined {
  const design = answeredDesign(page);
  const awaitsAdvice = CALCULATORS[page.name].advises && isPending(page.results.advice, design);
  if (!design || awaitsAdvice) return undefined;
  return [{ ...design, state: changed(design.state, page.best) }];
}

const shownGHzOf = ({ results: { view } }: Calculator): number | undefined =>
  view?.value.found?.frequenciesGHz[view.value.found.shown];

export const isBusy = (page: Calculator): boolean =>
  isEditorBusy(page, signaturesOf(page)) || isPending(page.results.view, viewInputs(page));

/** The design that links to the other pages take along. If undefined, they stay unchanged. */
export function carriedDesign(page: Calculator): Carried | undefined {
  const { editor, best, setAside, feedParameters } = page;
  if (isExample(page) || (editor.lastEdit === "none" && !answeredDesign(page))) return undefined;
  const { state, file } = designOf(editor);
  if (feedParameters) {
    const brought = setAside && withFeedBack(state, setAside, feedParameters);
    return brought ?? { state: changed(state, best), file };
  }
  const { example, demonstration = [] } = CALCULATORS[page.name];
  const isUnchanged = demonstration.every((name) => state[name] === example[name]);
  const own = changed(state, emptied(isUnchanged ? demonstration : []));
  const shape = best?.fOverD && { fOverD: best.fOverD };
  return {
    state: { ...shape, ...own },
    file,
    shownGHz: shownGHzOf(page),
    proposed: page.results.view?.value.found?.proposed,
    exampleShape: page.exampleShape === state.fOverD ? page.exampleShape : undefined,
  };
}

type Opening = Extract<CalculatorAction, { type: "opened" }>;

function opened(page: Calculator, { link, drafts, exampleShape }: Opening): Calculator {
  const { feedParameters } = page;
  const { rest, setAside } = feedParameters
    ? setFeedAside(link, feedParameters)
    : { rest: link, setAside: undefined };
  const form = (feedParameters ? [] : drafts).reduce(filledWith, page.editor.form);
  const isLinked = Object.keys(rest.state).length > 0;
  const { example, linkBase = example } = CALCULATORS[page.name];
  const base = isLinked ? linkBase : example;
  const state = completed(rest, base);
  const isBaseDish = state.diameterM === base.diameterM && state.fOverD === base.fOverD;
  const hasExampleShape = !rest.state.fOverD || isBaseDish || state.fOverD === exampleShape;
  const editor = showing({ ...page.editor, form, lastEdit: "none" }, { ...rest, state });
  const shape = hasExampleShape ? state.fOverD : undefined;
  return { ...page, editor, setAside, isLinked, exampleShape: shape };
}

function withView(page: Calculator, { found, fault }: View): Calculator {
  const isFresh = freshValue(page.results.view, viewInputs(page)) !== undefined;
  const editor = isFresh ? asking(page.editor, fault?.table) : page.editor;
  if (found) return { ...page, editor, best: found.design };
  const { advice: _, ...results } = page.results;
  return { ...page, editor, results };
}

function applied(page: Calculator, action: CalculatorAction): Calculator {
  switch (action.type) {
    case "opened":
      return opened(page, action);
    case "typed": {
      const exampleShape = action.id === "fOverD" ? undefined : page.exampleShape;
      return reducePage({ ...page, exampleShape }, { ...action, shownGHz: shownGHzOf(page) });
    }
    case "restored":
      return { ...page, editor: restoredEditor(page.editor, action.saved) };
    case "check in sight":
      return { ...page, isCheckInSight: action.isInSight };
    case "check started": {
      const attempt = 1 + (page.results.fullWave?.inputs.attempt ?? 0);
      return { ...page, check: { design: designOf(page.editor), attempt } };
    }
    case "calculated": {
      const next = reducePage(page, action);
      return action.results.view ? withView(next, action.results.view.value) : next;
    }
    default:
      return reducePage(page, action);
  }
}

export function reduceCalculator(page: Calculator, action: CalculatorAction): Calculator {
  const next = applied(page, action);
  // Only its button starts the full-wave check, so it is forgotten when the design changes.
  const isCheckOutdated = next.check && !isSame(next.check.design, designOf(next.editor));
  return isCheckOutdated ? { ...next, check: undefined } : next;
}

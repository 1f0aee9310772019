// The state of the page "Design a feed", and its reducer.
import type { BestSoFar, TunedCard } from "../../engine/feed-design/orders.ts";
import type { Fault } from "../../engine/protocol.ts";
import type { State } from "../../lib/calculators.ts";
import { designOf, editorOf, showing } from "./editor.ts";
import type { Form } from "./form.ts";
import {
  type Page,
  type PageAction,
  type PageResults,
  reducePage,
  restoredEditor,
  type SavedEditor,
} from "./page.ts";
import { isSame, type Result } from "./results.ts";
import type { Store } from "./store.ts";

/** One press of the button. */
export interface Order {
  state: State;
  /** Tells apart two presses for the same inputs. */
  attempt: number;
}

/** What a search has to show so far. */
export interface Progress {
  cards: TunedCard[];
  /** The feed that is being tuned. */
  tuning?: { title: string; best?: BestSoFar | undefined } | undefined;
  fault?: Fault | undefined;
}

interface Results extends PageResults {
  search: Result<Order, Progress>;
}

export interface Designer extends Page {
  results: Partial<Results>;
  order?: Order | undefined;
  progress: Progress;
  isStopping: boolean;
}

export type DesignerAction =
  | PageAction<Results>
  | { type: "opened"; state: State }
  | { type: "restored"; saved: SavedEditor }
  | { type: "started" }
  | { type: "stopped" }
  | { type: "progressed"; order: Order; progress: Progress };

export type DesignerStore = Store<Designer, DesignerAction>;

export function designerOf(form: Form): Designer {
  return {
    editor: editorOf(form),
    width: 0,
    results: {},
    progress: { cards: [] },
    isStopping: false,
  };
}

/** The last order, unless the inputs have changed since. */
export function currentOrder({ order, editor }: Designer): Order | undefined {
  return isSame(order?.state, designOf(editor).state) ? order : undefined;
}

/** A complete feed comes first, and the others follow it from the best down. */
export function inOrder(cards: readonly TunedCard[]): TunedCard[] {
  const ranked = cards.toSorted((a, b) => b.scoreDb - a.scoreDb);
  const first = ranked.filter(({ isComplete }) => isComplete).slice(0, 1);
  return [...first, ...ranked.filter((card) => card !== first[0])];
}

export function reduceDesigner(page: Designer, action: DesignerAction): Designer {
  switch (action.type) {
    case "opened": {
      const editor = showing(
        { ...page.editor, lastEdit: "none" },
        { state: action.state, file: "" },
      );
      return { ...page, editor };
    }
    case "restored":
      return { ...page, editor: restoredEditor(page.editor, action.saved) };
    case "started": {
      const order = { state: designOf(page.editor).state, attempt: 1 + (page.order?.attempt ?? 0) };
      const editor = { ...page.editor, lastEdit: "amendment" as const };
      return { ...page, editor, order, progress: { cards: [] }, isStopping: false };
    }
    case "stopped":
      return { ...page, isStopping: true };
    case "progressed":
      return action.order === page.order ? { ...page, progress: action.progress } : page;
    default:
      return reducePage(page, action);
  }
}

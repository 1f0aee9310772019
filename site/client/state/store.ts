// A page has one store. Events become actions, a pure reducer turns each action into the next
// state, and the DOM, the URL and the browser's storage are then written from that state.

export interface Store<State, Action> {
  get: () => State;
  dispatch: (action: Action) => void;
  /** The listener is called at once, and after every action. */
  subscribe: (listener: (state: State) => void) => void;
}

export function createStore<State, Action>(
  reduce: (state: State, action: Action) => State,
  initial: State,
): Store<State, Action> {
  const listeners: ((state: State) => void)[] = [];
  let state = initial;
  return {
    get: () => state,
    dispatch(action) {
      state = reduce(state, action);
      for (const listener of listeners) listener(state);
    },
    subscribe(listener) {
      listeners.push(listener);
      listener(state);
    },
  };
}

/** Arrays are compared item by item, so that a selector can return several values. */
function isUnchanged(before: unknown, after: unknown): boolean {
  if (!Array.isArray(before) || !Array.isArray(after)) return before === after;
  return before.length === after.length && before.every((item, n) => item === after[n]);
}

/** Calls `show` at once, and again whenever the selected part of the state changes. */
export function watch<State, const Value>(
  store: Pick<Store<State, never>, "subscribe">,
  select: (state: State) => Value,
  show: (value: Value, state: State) => void,
): void {
  let shown: { value: Value } | undefined;
  store.subscribe((state) => {
    const value = select(state);
    if (shown && isUnchanged(shown.value, value)) return;
    shown = { value };
    show(value, state);
  });
}

/** The action that stores results under their names. */
export interface Calculated<Results> {
  type: "calculated";
  results: Results;
}

/** The reducer of a page without a form, whose inputs are simply replaced. */
export function reduceSimplePage<State extends { results: object }>(
  state: State,
  action: Calculated<State["results"]> | { type: "changed"; changes: Partial<State> },
): State {
  if (action.type === "changed") return { ...state, ...action.changes };
  return { ...state, results: { ...state.results, ...action.results } };
}

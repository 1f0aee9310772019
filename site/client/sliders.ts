import type { Found } from "../engine/protocol.ts";
import type { State } from "../lib/calculators.ts";

/**
 * A slider runs from 0 to `max` in whole steps. This maps them to a parameter's values and back.
 */
interface Scale {
  max: number;
  position: number;
  valueAt(position: number): string;
}

const linear = (value: number, low: number, high: number, step: number): Scale => ({
  max: Math.ceil((high - low) / step),
  position: Math.round((value - low) / step),
  valueAt: (position) => String(Number((low + position * step).toPrecision(12))),
});

/** Null where the slider has nothing to move. */
const SCALES: Record<string, (found: Found, state: State) => Scale | null> = {
  fOverD({ shape }, state) {
    if (state.rimDepthM) return null;
    const position = Math.round(
      (200 * Math.log((shape?.fOverD ?? Number(state.fOverD ?? 0.5)) / 0.2)) / Math.log(15),
    );
    return {
      max: 200,
      position,
      valueAt: (at) => String(Number((0.2 * 15 ** (at / 200)).toPrecision(3))),
    };
  },
  focusAtMm({ focus }) {
    if (!focus) return null;
    const step = 10 ** Math.floor(Math.log10((focus.highMm - focus.lowMm) / 100));
    return linear(focus.atMm, step * Math.floor(focus.lowMm / step), focus.highMm, step);
  },
  atGHz: ({ frequenciesGHz, shown }) =>
    frequenciesGHz.length < 2
      ? null
      : {
          max: frequenciesGHz.length - 1,
          position: shown,
          valueAt: (at) => String(Number(frequenciesGHz[at].toPrecision(6))),
        },
  elevationDeg: (_, state) => linear(Number(state.elevationDeg ?? 90), 0, 90, 1),
  blockageDiameterMm: (_, state) =>
    state.diameterM
      ? linear(Number(state.blockageDiameterMm ?? 0), 0, 300 * Number(state.diameterM), 1)
      : null,
};

/** Parameters of which only one may be given. */
const RIVALS = [
  ["fOverD", "focalLengthM", "depthM"],
  ["focusAtMm", "focusAtGHz"],
  ["beamwidthDeg", "edgeTaperDb", "exponent"],
  ["receiverK", "noiseFigureDb"],
  ["vswr", "returnLossDb"],
];

/** Setting one parameter, as changes that also take out its rivals. */
export function setting(name: string, value: string): State {
  const rivals = RIVALS.find((names) => names.includes(name)) ?? [];
  return { ...Object.fromEntries(rivals.map((rival) => [rival, ""])), [name]: value };
}

/**
 * An `<input type="range" data-slides="name">` that follows the results, and sets its parameter
 * when it is moved.
 */
export class Slider {
  readonly name: string;
  private readonly input: HTMLInputElement;
  private scale: Scale | null = null;

  constructor(input: HTMLInputElement, onChange: (changes: State) => void) {
    this.input = input;
    this.name = input.dataset.slides ?? "";
    input.addEventListener("input", (event) => {
      event.stopPropagation();
      if (this.scale) onChange(setting(this.name, this.scale.valueAt(input.valueAsNumber)));
    });
  }

  /** Returns the value that it shows, if it has anything to move. */
  follow(found: Found, state: State): string | undefined {
    const { input } = this;
    const scale = SCALES[this.name](found, state);
    input.disabled = !scale;
    // In the user's hand it keeps its scale and its place, which a result that comes late would
    // pull back.
    if (!(scale && this.scale && input.matches(":focus, :active"))) {
      this.scale = scale;
      input.max = String(scale?.max ?? 1);
      input.value = String(scale?.position ?? 0);
    }
    const value = scale ? (state[this.name] ?? scale.valueAt(scale.position)) : undefined;
    input.ariaValueText = value ?? null;
    return value;
  }
}

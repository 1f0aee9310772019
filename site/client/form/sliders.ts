import { brief } from "../../../shared/units.ts";
import type { Found } from "../../engine/protocol.ts";
import type { State } from "../../lib/calculators.ts";
import { settingOnly } from "../state/changes.ts";

/** A slider moves from 0 to `max` in whole steps. A scale maps these to a parameter's values. */
interface Scale {
  max: number;
  /** The step that corresponds to the parameter's present value. */
  position: number;
  valueAt(position: number): string;
}

const linear = (value: number, low: number, high: number, step: number): Scale => ({
  max: Math.ceil((high - low) / step),
  position: Math.round((value - low) / step),
  valueAt: (position) => brief(low + position * step, 12),
});

const logarithmic = (value: number, low: number, high: number, max: number): Scale => ({
  max,
  position: Math.round((max * Math.log(value / low)) / Math.log(high / low)),
  valueAt: (position) => brief(low * (high / low) ** (position / max), 3),
});

/** The blockage slider ends at this share of the dish's diameter. */
const LARGEST_BLOCKAGE = 0.3;

/** Each returns null if its slider has nothing to move. */
const SCALES: Record<string, (found: Found, state: State) => Scale | null> = {
  fOverD({ shape }, state) {
    if (state.rimDepthM) return null;
    return logarithmic(shape?.fOverD ?? Number(state.fOverD ?? 0.5), 0.2, 3, 200);
  },
  focusAtMm({ focus }) {
    if (!focus) return null;
    // The power of ten that gives between 100 and 1000 steps.
    const step = 10 ** Math.floor(Math.log10((focus.highMm - focus.lowMm) / 100));
    return linear(focus.atMm, step * Math.floor(focus.lowMm / step), focus.highMm, step);
  },
  atGHz({ frequenciesGHz, shown }) {
    if (frequenciesGHz.length < 2) return null;
    const valueAt = (position: number): string => brief(frequenciesGHz[position], 6);
    return { max: frequenciesGHz.length - 1, position: shown, valueAt };
  },
  elevationDeg: (_, state) => linear(Number(state.elevationDeg ?? 90), 0, 90, 1),
  blockageDiameterMm(_, { diameterM, apertureHeightM, apertureWidthM, blockageDiameterMm = "0" }) {
    const across = Number(diameterM) || Math.min(Number(apertureHeightM), Number(apertureWidthM));
    if (!across) return null;
    return linear(Number(blockageDiameterMm), 0, 1000 * LARGEST_BLOCKAGE * across, 1);
  },
};

/** An `<input type="range" data-slides="name">`. It shows its parameter, and sets it when moved. */
export class Slider {
  readonly name: string;
  private readonly input: HTMLInputElement;
  private scale: Scale | null = null;

  constructor(input: HTMLInputElement, onChange: (changes: State) => void) {
    this.input = input;
    this.name = input.dataset.slides ?? "";
    input.addEventListener("input", () => {
      if (this.scale) onChange(settingOnly(this.name, this.scale.valueAt(input.valueAsNumber)));
    });
  }

  /** Returns the value that the slider shows, or undefined if it has nothing to move. */
  follow(found: Found, state: State): string | undefined {
    const { input } = this;
    const scale = SCALES[this.name](found, state);
    input.disabled = !scale;
    // While the user holds the slider, a late result must not move it or change its scale.
    const isHeld = scale && this.scale && input.matches(":focus, :active");
    if (!isHeld) {
      this.scale = scale;
      input.max = String(scale?.max ?? 1);
      input.value = String(scale?.position ?? 0);
    }
    const value = scale ? (state[this.name] ?? scale.valueAt(scale.position)) : undefined;
    input.ariaValueText = value ?? null;
    return value;
  }
}

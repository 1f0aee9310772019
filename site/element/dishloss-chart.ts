// <dishloss-chart type="tradeoff" feed="cos" exponent="2" frequency-ghz="10">: a chart computed in
// the reader's browser.

import { loadResources, newResourceCache, resourceKey } from "../../shared/answers/request/open.ts";
import type { Resources } from "../../shared/answers/request/request.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { lenientFrame, pictureBy } from "../../shared/charts/chart.ts";
import { renderError } from "../../shared/charts/draw/figure.ts";
import { FONT } from "../../shared/charts/draw/theme.ts";
import { chartNamed, loadChart } from "../../shared/charts/names.ts";
import { CHART_PIXELS } from "../../shared/limits.ts";
import { type Mention, spell } from "../../shared/message.ts";
import { clamp } from "../../shared/numeric/search.ts";
import {
  numberOf,
  PARAMETER_NAMES,
  type Parameters,
  parseParameters,
} from "../../shared/parameters/index.ts";
import { kebabCase } from "../../shared/parameters/names.ts";
import { ChartView } from "../client/chart-view.ts";
import { create, prefersDark } from "../client/dom.ts";
import { fetchFile, NotLoaded } from "./fetch-file.ts";

const NAMES = new Map(PARAMETER_NAMES.map((name) => [kebabCase(name), name]));

/** The element's own attributes, and those that HTML or a framework may put on any element. */
const OTHER_ATTRIBUTES = [
  "type|src",
  "id|class|style|slot|part|hidden|lang|dir|role|tabindex|inert|translate|draggable|popover",
  "(data|aria|ng|v|x|hx|b)-.*|item.*|on.*|[^a-z].*",
];
const NO_PARAMETER = new RegExp(`^(${OTHER_ATTRIBUTES.join("|")})$`);

/** In an error, a parameter is spelt as the attribute that gives it. */
function spellAttribute({ parameter, value, valueOnly }: Mention): string {
  if (value === undefined) return kebabCase(parameter);
  return valueOnly ? String(value) : `${kebabCase(parameter)}="${value}"`;
}

const cache = newResourceCache();

const STYLE = `
  :host { display: block }
  :host([hidden]) { display: none }
  .reset { all: initial; display: block; direction: ltr; font-family: ${FONT} }`;

const PERCENTAGE = /^\s*\d+(\.\d+)?%\s*$/;
const PIXELS = /^\s*(\d+)px\s*$/;

/** A `src` that could not be fetched is tried again after each of these delays. */
const RETRY_MS = [1000, 4000, 16_000];

interface Load {
  key: string;
  resources: Promise<Resources>;
  /** The number of earlier attempts with the same key. */
  retries: number;
  /** A failed load is kept until its retry is due. Otherwise every resize would fetch it again. */
  state: "kept" | "failed" | "due";
}

class DishlossChart extends HTMLElement {
  static readonly observedAttributes = ["type", "src", ...NAMES.keys()];
  readonly #view: ChartView;
  readonly #dark = prefersDark();
  readonly #sizes = new ResizeObserver(() => this.clientWidth !== this.#width && this.#redraw());
  readonly #widthSheet = new CSSStyleSheet();
  #width = 0;
  #turn = 0;
  #load: Load | undefined;

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    const shadow = this.attachShadow({ mode: "open" });
    const host = create("div");
    shadow.adoptedStyleSheets = [sheet, this.#widthSheet];
    shadow.append(create("div", { className: "reset" }, host));
    this.#view = new ChartView(host);
  }

  connectedCallback(): void {
    this.#sizes.observe(this);
    this.#dark.addEventListener("change", this.#redraw);
    window.addEventListener("online", this.#retry);
    this.#retry();
  }

  disconnectedCallback(): void {
    this.#sizes.disconnect();
    this.#dark.removeEventListener("change", this.#redraw);
    window.removeEventListener("online", this.#retry);
  }

  attributeChangedCallback(name: string, _: string | null, value: string | null): void {
    if (name === "width") {
      this.#widthSheet.replaceSync(PERCENTAGE.test(value ?? "") ? `:host { width: ${value} }` : "");
    }
    this.#retry();
  }

  readonly #retry = (): void => {
    if (this.#load?.state === "failed") this.#load.state = "due";
    this.#redraw();
  };

  #resources(parameters: Parameters): Promise<Resources> {
    const src = this.getAttribute("src");
    const key = JSON.stringify([src, resourceKey(parameters)]);
    const last = this.#load?.key === key ? this.#load : undefined;
    if (last && last.state !== "due") return last.resources;
    const open = async (): Promise<Resources> => {
      // The browser may have cached the failure.
      const files = src ? [await fetchFile(src, last ? "reload" : "default")] : [];
      return loadResources(parameters, files, cache);
    };
    const load: Load = {
      key,
      resources: open(),
      retries: last ? last.retries + 1 : 0,
      state: "kept",
    };
    load.resources.catch((error: unknown) => {
      load.state = "failed";
      const wait = error instanceof NotLoaded ? RETRY_MS.at(load.retries) : undefined;
      if (wait) setTimeout(() => this.#load === load && this.#retry(), wait);
    });
    this.#load = load;
    return load.resources;
  }

  /** The attributes as parameters, with the size in pixels and the theme as light or dark. */
  #entries(): Map<string, string> {
    const entries = new Map<string, string>();
    for (const { name, value } of this.attributes) {
      if (NAMES.has(name) || !NO_PARAMETER.test(name)) entries.set(NAMES.get(name) ?? name, value);
    }
    for (const name of ["width", "height"]) {
      const pixels = PIXELS.exec(entries.get(name) ?? "");
      if (pixels) entries.set(name, pixels[1]);
    }
    if (PERCENTAGE.test(entries.get("width") ?? "100%")) {
      const width = clamp(this.#width || numberOf({}, "width"), ...CHART_PIXELS.width);
      entries.set("width", String(width));
    }
    // A fixed theme needs no style sheet in the SVG, which the host's content security policy might
    // forbid.
    if ((entries.get("theme") ?? "auto") === "auto") {
      entries.set("theme", this.#dark.matches ? "dark" : "light");
    }
    return entries;
  }

  /** Several changes at once are drawn once, and a slow file never replaces a newer drawing. */
  readonly #redraw = async (): Promise<void> => {
    const turn = ++this.#turn;
    await Promise.resolve();
    if (turn !== this.#turn || !this.isConnected) return;
    this.#width = this.clientWidth;
    const entries = this.#entries();
    try {
      const parameters = parseParameters(entries);
      const name = chartNamed(this.getAttribute("type") ?? "");
      const [maker, resources] = await Promise.all([loadChart(name), this.#resources(parameters)]);
      if (turn === this.#turn) this.#view.show(pictureBy(maker, requestOf(parameters, resources)));
    } catch (error) {
      const message = spell(error as Error, spellAttribute);
      if (turn === this.#turn) this.#view.show(renderError(message, lenientFrame(entries)));
    }
  };
}

if (!customElements.get("dishloss-chart")) customElements.define("dishloss-chart", DishlossChart);

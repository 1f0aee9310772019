// <dishloss-chart type="tradeoff" feed="cos" exponent="2" frequency-ghz="10">: a chart computed in the reader's browser.

import { loadSupplies, sampleShelf } from "../../shared/answers/open.ts";
import type { Supplies } from "../../shared/answers/request.ts";
import { requestOf } from "../../shared/answers/request.ts";
import { renderError } from "../../shared/charts/draw/figure.ts";
import { FONT } from "../../shared/charts/draw/theme.ts";
import { chartNamed, drawChart, lenientFrame } from "../../shared/charts/index.ts";
import { InputError, quote } from "../../shared/errors.ts";
import { CHART_PIXELS } from "../../shared/limits.ts";
import { clamp } from "../../shared/numeric/search.ts";
import {
  numberOf,
  PARAMETER_NAMES,
  type Parameters,
  parseParameters,
  respell,
} from "../../shared/parameters/index.ts";
import { kebabCase } from "../../shared/parameters/names.ts";
import { readingKey } from "../../shared/parameters/reading.ts";
import { ChartView } from "../client/chart-view.ts";
import { create, prefersDark } from "../client/dom.ts";

const NAMES = new Map(PARAMETER_NAMES.map((name) => [kebabCase(name), name]));

/** The element's own attributes, and those that HTML or a framework may put on any element. */
const NO_PARAMETER =
  /^(type|src|id|class|style|slot|part|hidden|lang|dir|role|tabindex|inert|translate|draggable|popover|(data|aria|ng|v|x|hx)-.*|item.*|on.*|b-.*|[^a-z].*)$/;

const shelf = sampleShelf();

async function fetchFile(src: string): Promise<File> {
  const response = await fetch(src).catch(() => null);
  if (!response?.ok) {
    const why = response
      ? `the server answered ${response.status}`
      : "it is unreachable, or its server does not allow this page (CORS)";
    throw new InputError("bad-file", `src ${quote(src, 120)} could not be loaded: ${why}.`);
  }
  const name = new URL(response.url).pathname.split("/").pop() ?? "";
  return new File(
    [await response.blob()],
    new URLSearchParams(`name=${name.replace(/[+&]/g, encodeURIComponent)}`).get("name") ||
      "pattern",
  );
}

class DishlossChart extends HTMLElement {
  static readonly observedAttributes = ["type", "src", ...NAMES.keys()];
  readonly #view: ChartView;
  readonly #dark = prefersDark();
  readonly #sizes = new ResizeObserver(() => this.clientWidth !== this.#width && this.#redraw());
  #width = 0;
  #turn = 0;
  #loaded: { key: string; supplies: Promise<Supplies> } | undefined;

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      `:host{display:block}:host([hidden]){display:none}.reset{all:initial;display:block;direction:ltr;font-family:${FONT}}`,
    );
    const shadow = this.attachShadow({ mode: "open" });
    const host = create("div");
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(create("div", { className: "reset" }, host));
    this.#view = new ChartView(host);
  }

  connectedCallback(): void {
    this.#sizes.observe(this);
    this.#dark.addEventListener("change", this.#redraw);
    this.#redraw();
  }

  disconnectedCallback(): void {
    this.#sizes.disconnect();
    this.#dark.removeEventListener("change", this.#redraw);
  }

  attributeChangedCallback(): void {
    this.#redraw();
  }

  #supplies(parameters: Parameters): Promise<Supplies> {
    const src = this.getAttribute("src");
    const key = JSON.stringify([src, parameters.feed, readingKey(parameters)]);
    const load = async (): Promise<Supplies> =>
      loadSupplies(parameters, src ? [await fetchFile(src)] : [], shelf);
    if (this.#loaded?.key !== key) this.#loaded = { key, supplies: load() };
    return this.#loaded.supplies;
  }

  /** Several changes at once are drawn once, and a slow file never overwrites a newer drawing. */
  readonly #redraw = async (): Promise<void> => {
    const turn = ++this.#turn;
    await Promise.resolve();
    if (turn !== this.#turn || !this.isConnected) return;
    this.#width = this.clientWidth;
    const given = [...this.attributes].filter(
      ({ name }) => NAMES.has(name) || !NO_PARAMETER.test(name),
    );
    const entries = new Map<string, string>(
      given.map(({ name, value }) => [NAMES.get(name) ?? name, value]),
    );
    if (!entries.has("width"))
      entries.set(
        "width",
        String(clamp(this.#width || numberOf({}, "width"), ...CHART_PIXELS.width)),
      );
    // A fixed theme needs no style sheet in the SVG, which the host's content security policy might forbid.
    if ((entries.get("theme") ?? "auto") === "auto")
      entries.set("theme", this.#dark.matches ? "dark" : "light");
    try {
      const parameters = parseParameters(entries);
      const name = chartNamed(this.getAttribute("type") ?? "");
      const supplies = await this.#supplies(parameters);
      if (turn === this.#turn) this.#view.show(drawChart(name, requestOf(parameters, supplies)));
    } catch (error) {
      const message = respell((error as Error).message, kebabCase);
      if (turn === this.#turn) this.#view.show(renderError(message, lenientFrame(entries)));
    }
  };
}

if (!customElements.get("dishloss-chart")) customElements.define("dishloss-chart", DishlossChart);

import type { Picture, Probe } from "../../shared/charts/draw/figure.ts";
import { COLORS } from "../../shared/charts/draw/theme.ts";
import { create } from "./dom.ts";

const INK = COLORS.ink[0];
const PAPER = COLORS.paper[0];
const MUTED = COLORS.muted[1];

/**
 * Shows a chart, with a tooltip of the values at the pointer or at the point chosen by arrow keys.
 * It sets its styles through the DOM, so that it works on the site, in an iframe and in another
 * site's page, under any content security policy.
 */
export class ChartView {
  /** If this is set, the user can drag along the chart to change the f/D. */
  onDrag: ((fOverD: number) => void) | undefined;
  private picture: Picture | undefined;
  private index = -1;
  private readonly host: HTMLElement;
  private readonly tip = create("div", { className: "tip", hidden: true, role: "status" });
  private readonly mark = create("div", { hidden: true });

  constructor(host: HTMLElement) {
    this.host = host;
    host.tabIndex = 0;
    host.role = "group";
    host.style.position = "relative";
    host.style.touchAction = "pan-y";
    const floating = "position:absolute;pointer-events:none;";
    this.tip.style.cssText =
      `${floating}z-index:1;padding:5px 8px;border-radius:6px;border:1px solid ${MUTED};` +
      `background:${INK};color:${PAPER};font-size:12px;line-height:1.4;white-space:pre`;
    this.mark.style.cssText = `${floating}box-sizing:border-box;border:solid ${MUTED}`;
    for (const type of ["pointermove", "pointerdown"] as const)
      host.addEventListener(type, (event) => this.point(event));
    for (const type of ["pointerleave", "blur"]) host.addEventListener(type, () => this.select(-1));
    host.addEventListener("keydown", (event) => this.step(event));
  }

  show(picture: Picture | undefined): void {
    const same = picture?.svg === this.picture?.svg;
    this.picture = picture;
    if (!picture) this.host.replaceChildren();
    if (!picture || same) return;
    this.host.innerHTML = picture.svg;
    const svg = this.host.firstElementChild as SVGElement;
    svg.style.cssText = "display:block;max-width:100%;height:auto";
    this.host.ariaLabel = `${svg.ariaLabel}. The arrow keys read its values.`;
    this.host.style.cursor = this.draggable() ? "ew-resize" : "";
    this.host.style.userSelect = this.draggable() ? "none" : "";
    this.host.append(this.mark, this.tip);
    this.select(-1);
  }

  private draggable(): boolean {
    return Boolean(this.onDrag && this.picture?.probes[0]?.fOverD);
  }

  private scale(): number {
    return Math.min(1, this.host.clientWidth / (this.picture?.width ?? 1));
  }

  private point(event: PointerEvent): void {
    const probes = this.picture?.probes ?? [];
    const { left, top } = this.host.getBoundingClientRect();
    const x = (event.clientX - left) / this.scale();
    const y = (event.clientY - top) / this.scale();
    const distances = probes.map((probe) => Math.hypot(probe.x - x, (probe.y ?? y) - y));
    const nearest = distances.reduce(
      (best, distance, n) => (distance < distances[best] ? n : best),
      0,
    );
    // A touch may be the start of scrolling the page, so it drags only once it moves.
    const dragging =
      event.buttons === 1 &&
      this.draggable() &&
      (event.pointerType !== "touch" || event.type === "pointermove");
    if (!dragging) {
      this.select(nearest);
      return;
    }
    this.host.setPointerCapture(event.pointerId);
    const next = probes.findIndex(
      (probe, n) => n > 0 && (probe.x - x) * (probes[n - 1].x - x) <= 0,
    );
    const [a, b]: Probe[] =
      next > 0 ? [probes[next - 1], probes[next]] : [probes[nearest], probes[nearest]];
    this.onDrag?.(
      (a.fOverD ?? 1) *
        ((b.fOverD ?? 1) / (a.fOverD ?? 1)) ** (a === b ? 0 : (x - a.x) / (b.x - a.x)),
    );
  }

  private step(event: KeyboardEvent): void {
    const probes = this.picture?.probes ?? [];
    const from = probes[this.index];
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[
      event.key
    ];
    if (event.key === "Escape") this.select(-1);
    if (event.key === "Enter" && from?.fOverD) this.onDrag?.(from.fOverD);
    if (!way || (way[1] !== 0 && probes[0]?.y === undefined)) return;
    event.preventDefault();
    this.select(from ? this.nextFrom(from, way) : Math.floor(probes.length / 2));
  }

  /** The index of the nearest point in a direction, or of the selected point if there is none. */
  private nextFrom(from: Probe, [right, down]: number[]): number {
    const distances = (this.picture?.probes ?? []).map((probe) => {
      const [dx, dy] = [probe.x - from.x, (probe.y ?? 0) - (from.y ?? 0)];
      return dx * right + dy * down > 0 ? Math.hypot(dx, dy) : Number.POSITIVE_INFINITY;
    });
    const nearest = Math.min(...distances);
    return Number.isFinite(nearest) ? distances.indexOf(nearest) : this.index;
  }

  private select(index: number): void {
    const { tip, mark, host } = this;
    const probe = this.picture?.probes[index];
    this.index = probe ? index : -1;
    tip.hidden = mark.hidden = !probe;
    if (!probe) return;
    tip.textContent = probe.lines.join("\n");
    const x = probe.x * this.scale();
    const y = (probe.y ?? 0) * this.scale();
    const [top, bottom] = (probe.span ?? [0, 0]).map((end) => end * this.scale());
    const shape = probe.span
      ? [x, top, 1, bottom - top, "0 0 0 1px", "0"]
      : [x - 6, y - 6, 12, 12, "2px", "50%"];
    Object.assign(mark.style, {
      left: `${shape[0]}px`,
      top: `${shape[1]}px`,
      width: `${shape[2]}px`,
      height: `${shape[3]}px`,
      borderWidth: shape[4],
      borderRadius: shape[5],
    });
    const fitsRight = x + 12 + tip.offsetWidth < host.clientWidth;
    const tipLeft = fitsRight ? x + 12 : x - 12 - tip.offsetWidth;
    const tipTop = Math.min(probe.span ? top : y + 10, host.clientHeight - tip.offsetHeight);
    tip.style.left = `${Math.max(0, tipLeft)}px`;
    tip.style.top = `${Math.max(0, tipTop)}px`;
  }
}

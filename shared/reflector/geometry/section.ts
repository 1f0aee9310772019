// The cross-section of the reflectors and of the rays to their rims, in the plane of symmetry.
import { linspace } from "../../numeric/search.ts";
import { mirrorOf } from "../hardware/subreflector.ts";
import type { Dish } from "./dish.ts";
import { dualOf } from "./dish.ts";
import { landmarks, onParaboloid, type Point } from "./measures.ts";

export interface Section {
  /** The main reflector, from the bottom of its rim to the top. */
  surface: Point[];
  /** The subreflector, from bottom to top. Null unless its kind is given. */
  mirror: Point[] | null;
  /** Where the feed goes: on a dual reflector, the second focus. */
  focus: Point;
  /** The point of the first reflector that the feed looks at. */
  aim: Point;
  /**
   * The path from the top of the rim to the focus and on to the bottom, by way of any subreflector.
   */
  rimRays: Point[];
  /** The outline of the shadow in the E-plane. Empty if there is no shadow. */
  shadow: Point[];
}

const POINTS = 41;

/** A dual reflector whose subreflector is not given is drawn as its equivalent paraboloid. */
export function sectionOf(dish: Dish): Section {
  const dual = dualOf(dish);
  const single = dual ? dish : { ...dish, fOverD: dish.fOverD * dish.magnification };
  const { focus, top, bottom, aim } = landmarks(single);
  const onDish = (up: number): Point => onParaboloid(focus.out, up);
  const surface = linspace(bottom.up, top.up, POINTS).map(onDish);
  const radius = dish.shadow.planes.e;
  const shadowTo = (out: number): Point[] => {
    const shaded = linspace(-radius, radius, 5).map(onDish);
    return radius > 0 ? [...shaded, { out, up: radius }, { out, up: -radius }] : [];
  };
  if (!dual) {
    const rimRays = [top, focus, bottom];
    return { surface, mirror: null, focus, aim, rimRays, shadow: shadowTo(focus.out) };
  }
  const { fociApart, heightAt } = mirrorOf(dual);
  const second = { out: focus.out - fociApart, up: 0 };
  const onMirror = (up: number): Point => ({ out: second.out + heightAt(Math.abs(up)), up });
  const edge = dual.subreflectorDiameter / 2;
  // A Gregorian's rays cross the axis at the main focus.
  const litFromTop = dual.kind === "gregorian" ? -edge : edge;
  return {
    surface,
    mirror: linspace(-edge, edge, POINTS).map(onMirror),
    focus: second,
    aim: onMirror(0),
    rimRays: [top, onMirror(litFromTop), second, onMirror(-litFromTop), bottom],
    shadow: shadowTo(onMirror(edge).out),
  };
}

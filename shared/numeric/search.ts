export interface Peak {
  at: number;
  value: number;
}

export type Range = [low: number, high: number];
type Curve = (x: number) => number;

export const clamp = (x: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, x));

/**
 * part ÷ whole, limited to 0 to 1, for a ratio that could leave that range only through rounding or
 * interpolation.
 */
export const fraction = (part: number, whole: number): number =>
  whole > 0 ? clamp(part / whole, 0, 1) : 0;

export function linspace(from: number, to: number, count: number): number[] {
  const values: number[] = [];
  for (let i = 0; i < count - 1; i++) values.push(from + ((to - from) * i) / (count - 1));
  values.push(to);
  return values;
}

export function geomspace(from: number, to: number, count: number): number[] {
  return linspace(0, 1, count).map((t) => (t === 1 ? to : from * (to / from) ** t));
}

/**
 * The indices of the local maxima that reach `least` times the highest value, highest first. The
 * first and the last point can be maxima.
 */
export function summits(values: ArrayLike<number>, least: number): number[] {
  let top = 0;
  for (let i = 0; i < values.length; i++) top = Math.max(top, values[i]);
  const found: number[] = [];
  for (let i = 0; i < values.length; i++) {
    const risen = i === 0 || values[i] > values[i - 1];
    if (
      risen &&
      values[i] >= least * top &&
      (i === values.length - 1 || values[i] >= values[i + 1])
    )
      found.push(i);
  }
  return found.sort((a, b) => values[b] - values[a]);
}

export const highest = <Item extends { value: number }>(items: readonly Item[]): Item =>
  items.reduce((best, item) => (item.value > best.value ? item : best));

/** The smaller part of a golden section, (3 − √5)/2. */
const GOLDEN_SHARE = 0.382;

/** These limits only guarantee an end. A smooth function needs far fewer passes. */
const MOST_WALKING_STEPS = 200;
const MOST_PEAK_PASSES = 100;
const MOST_ROOT_PASSES = 60;

/** The peak is found once it is bracketed by about one tolerance on each side. */
const FINAL_BRACKET = 2.5;

/**
 * Finds a local maximum. It steps uphill from `start`, and then refines the peak by parabolic
 * interpolation and golden sections, as in Brent's method.
 */
export function climb(
  f: Curve,
  start: number,
  step: number,
  [low, high]: Range,
  tolerance: number,
): Peak {
  const probe = (x: number): Peak => ({ at: clamp(x, low, high), value: f(clamp(x, low, high)) });
  let [left, best, right] = [start - step, start, start + step].map(probe);
  for (
    let walked = 0;
    walked < MOST_WALKING_STEPS && Math.max(left.value, right.value) > best.value;
    walked++
  ) {
    if (right.value > left.value) [left, best, right] = [best, right, probe(right.at + step)];
    else [left, best, right] = [probe(left.at - step), left, best];
  }
  let lastMove = 2 * step;
  let moveBefore = 2 * step;
  for (
    let pass = 0;
    pass < MOST_PEAK_PASSES && right.at - left.at > FINAL_BRACKET * tolerance;
    pass++
  ) {
    const toLeft = best.at - left.at;
    const toRight = right.at - best.at;
    const fallLeft = best.value - left.value;
    const fallRight = best.value - right.value;
    const wider = toRight > toLeft ? toRight : -toLeft;
    let move =
      (toRight ** 2 * fallLeft - toLeft ** 2 * fallRight) /
      (2 * (toRight * fallLeft + toLeft * fallRight));
    if (!(Math.abs(move) < moveBefore / 2)) move = GOLDEN_SHARE * wider;
    if (Math.abs(move) < tolerance) move = Math.sign(wider) * tolerance;
    [moveBefore, lastMove] = [lastMove, Math.abs(move)];
    const next = probe(best.at + move);
    if (next.value > best.value)
      [left, best, right] = move > 0 ? [best, next, right] : [left, next, best];
    else if (move > 0) right = next;
    else left = next;
  }
  return best;
}

/**
 * Finds a zero of f between a and b, where f has opposite signs, by the Illinois variant of false
 * position.
 */
export function root(
  f: Curve,
  a: number,
  b: number,
  tolerance: number,
  fa = f(a),
  fb = f(b),
): number {
  for (let pass = 0; pass < MOST_ROOT_PASSES && fb !== 0 && fa !== fb; pass++) {
    const x = b - (fb * (b - a)) / (fb - fa);
    if (Math.abs(x - b) < tolerance) return x;
    const fx = f(x);
    if (fx * fb < 0) {
      a = b;
      fa = fb;
    } else {
      fa /= 2;
    }
    b = x;
    fb = fx;
  }
  return b;
}

/**
 * The first zero of f on the way from `start`, where f is positive, to `end`. Null if there is
 * none.
 */
export function firstZero(
  f: Curve,
  start: number,
  step: number,
  end: number,
  tolerance: number,
): number | null {
  let x = start;
  let value = f(start);
  while (x !== end) {
    const next = end > x ? Math.min(end, x + step) : Math.max(end, x - step);
    const nextValue = f(next);
    if (nextValue <= 0) return root(f, x, next, tolerance, value, nextValue);
    [x, value] = [next, nextValue];
  }
  return null;
}

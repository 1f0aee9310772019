/**
 * Degrees. Angles closer than this count as the same, because files round their angles to about
 * this.
 */
export const SAME_ANGLE = 1e-4;

/** Degrees. The angles that a positioner reports for one setting differ by less than this. */
const JITTER = 0.5;

/** A group of angles that count as one: their mean, and their indices in the original list. */
export interface Cluster {
  angle: number;
  members: number[];
}

/** The equivalent angle in the range [start, start + 360). */
export const wrap = (angle: number, start: number): number =>
  angle - 360 * Math.floor((angle - start) / 360);

export function evenAngles(first: number, step: number, count: number): Float64Array {
  const angles = new Float64Array(count);
  for (let i = 0; i < count; i++) angles[i] = first + i * step;
  return angles;
}

export const spanAngles = (first: number, last: number, count: number): Float64Array =>
  evenAngles(first, count > 1 ? (last - first) / (count - 1) : 0, count);

export const sameAngles = (a: Float64Array, b: Float64Array): boolean =>
  a === b || (a.length === b.length && a.every((angle, i) => Math.abs(angle - b[i]) < SAME_ANGLE));

/** How closely an angle must match π/2, π or 2π. It lets 1.57, 3.14 and 6.28 pass. */
const ROUNDED_PI = 0.0007;

/** Whether a sweep's largest angle is π/2, π or 2π, or one step short of 2π. */
export function endsAtRadians(reach: number, step: number, tolerance = ROUNDED_PI): boolean {
  const isNear = (angle: number, turn: number): boolean => Math.abs(angle / turn - 1) < tolerance;
  const turns = [Math.PI / 2, Math.PI, 2 * Math.PI];
  return turns.some((turn) => isNear(reach, turn)) || isNear(reach + step, 2 * Math.PI);
}

export function looksLikeRadians(angles: ArrayLike<number>): boolean {
  if (angles.length < 2) return false;
  const reach = Math.max(Math.abs(angles[0]), Math.abs(angles[angles.length - 1]));
  return endsAtRadians(reach, Math.abs(angles[1] - angles[0]));
}

/** Angles form one cluster if the gaps on both sides are this many times as wide as the cluster. */
const ISOLATION = 4;

/** Sorts angles, and merges each group that is much narrower than the gaps on both sides of it. */
export function cluster(angles: ArrayLike<number>): Cluster[] {
  const order = Array.from(angles, (_, i) => i).sort((a, b) => angles[a] - angles[b]);
  const at = (i: number): number => {
    if (i < 0) return -Infinity;
    return i < order.length ? angles[order[i]] : Infinity;
  };
  const clusters: Cluster[] = [];
  for (let first = 0; first < order.length; ) {
    const widest = Math.max(SAME_ANGLE, Math.min(JITTER, (at(first) - at(first - 1)) / ISOLATION));
    let last = first;
    for (let i = first + 1; at(i) - at(first) <= widest; i++) {
      if (at(i) - at(first) <= Math.max(SAME_ANGLE, (at(i + 1) - at(i)) / ISOLATION)) last = i;
    }
    const members = order.slice(first, last + 1);
    const offset = members.reduce((sum, i) => sum + angles[i] - at(first), 0) / members.length;
    clusters.push({ angle: at(first) + offset, members });
    first = last + 1;
  }
  return clusters;
}

/**
 * Clusters angles round a circle, and sorts them within [start, start + 360). A cluster with
 * members on both sides of `start` is placed exactly on it.
 */
export function clusterRound(angles: ArrayLike<number>, start: number): Cluster[] {
  // The circle is cut open in its widest gap, so that no cluster is split.
  const sorted = Float64Array.from(angles, (angle) => wrap(angle, start)).sort();
  let seam = start;
  let widest = 0;
  sorted.forEach((angle, i) => {
    const gap = angle - (i > 0 ? sorted[i - 1] : sorted[sorted.length - 1] - 360);
    if (gap <= widest) return;
    seam = angle - gap / 2;
    widest = gap;
  });
  const clusters = cluster(Array.from(angles, (angle) => wrap(angle, seam)));
  for (const each of clusters) {
    const past = each.members.map((i) => wrap(angles[i] - start, -180));
    const straddles =
      past.some((by) => by > -SAME_ANGLE && by < JITTER) &&
      past.some((by) => by < SAME_ANGLE && by > -JITTER);
    const angle = each.members.length > 1 ? each.angle : angles[each.members[0]];
    each.angle = straddles ? start : wrap(angle, start);
  }
  return clusters.sort((a, b) => a.angle - b.angle);
}

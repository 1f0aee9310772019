// A cut across one patch must go on across every patch that is joined to it, so that elements meet
// side to side. The variables that are cut alike in this way make up a strip.
import type { Patch } from "../problem.ts";
import { PATCH_PLACES, type Profile } from "./demand.ts";
import { isFree, type Joint } from "./joints.ts";
import type { Edges } from "./spans.ts";

/** A variable of a patch is numbered 2·patch + axis. */
interface Member {
  variable: number;
  /** Whether it runs against the strip. */
  reversed: boolean;
}

export interface Strip {
  members: Member[];
  /** At each step, the greatest demand of any line of any member. */
  profile: Profile;
  /** Whether any member has a free edge at each end. */
  edges: Edges;
}

/** For each variable, those that run along the same side of some joint. */
function neighboursOf(joints: readonly Joint[], variables: number): Member[][] {
  const neighbours = Array.from({ length: variables }, (): Member[] => []);
  for (const { sides } of joints) {
    const [first, ...others] = sides.map(({ owner, axis, reversed }) => ({
      variable: 2 * owner + (1 - axis),
      reversed,
    }));
    for (const other of others) {
      neighbours[first.variable].push(other);
      neighbours[other.variable].push({ variable: first.variable, reversed: other.reversed });
    }
  }
  return neighbours;
}

function greatestProfile(members: readonly Member[], profiles: readonly Profile[][]): Profile {
  const steps = PATCH_PLACES.length - 1;
  const totals = new Float64Array(steps + 1);
  let greatestTotal = 0;
  for (const { variable, reversed } of members) {
    for (const line of profiles[variable]) {
      greatestTotal = Math.max(greatestTotal, line.totals[steps]);
      for (let i = 0; i < steps; i++) {
        const at = reversed ? steps - i : i + 1;
        totals[at] = Math.max(totals[at], line.totals[i + 1] - line.totals[i]);
      }
    }
  }
  for (let i = 1; i <= steps; i++) totals[i] += totals[i - 1];
  // The lines have their greatest demands at different steps, and no line needs the sum of those.
  const shrink = greatestTotal / totals[steps];
  return { places: PATCH_PLACES, totals: totals.map((total) => total * shrink) };
}

/** `profiles` holds the lines of each variable. */
export function stripsOf(
  patches: readonly Patch[],
  joints: readonly Joint[],
  profiles: readonly Profile[][],
): Strip[] {
  const neighbours = neighboursOf(joints, profiles.length);
  const edgeEnds = patches.flatMap(({ sharp = [false, false] }) => [[...sharp], [false, false]]);
  for (const { sides } of joints.filter(isFree))
    edgeEnds[2 * sides[0].owner + sides[0].axis][sides[0].end] = true;

  const seen = new Set<number>();
  const strips: Strip[] = [];
  for (const start of profiles.keys()) {
    if (seen.has(start)) continue;
    seen.add(start);
    const members = [{ variable: start, reversed: false }];
    for (const member of members) {
      for (const { variable, reversed } of neighbours[member.variable]) {
        if (!seen.has(variable)) members.push({ variable, reversed: reversed !== member.reversed });
        seen.add(variable);
      }
    }
    const hasEdge = (end: number): boolean =>
      members.some(({ variable, reversed }) => edgeEnds[variable][reversed ? 1 - end : end]);
    const profile = greatestProfile(members, profiles);
    strips.push({ members, profile, edges: [hasEdge(0), hasEdge(1)] });
  }
  return strips;
}

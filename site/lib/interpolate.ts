// Stands in for d3-interpolate in the scripts that browsers load. d3-scale imports that package,
// and with it a parser of colours, 6 kB compressed. The charts' scales only map numbers to numbers.

export function interpolateNumber(from: unknown, to: unknown): (share: number) => number {
  if (typeof from !== "number" || typeof to !== "number") return unsupported();
  return (share) => from * (1 - share) + to * share;
}

function unsupported(): never {
  throw new Error("In a browser, a chart's scale can only interpolate between numbers.");
}

export {
  interpolateNumber as interpolate,
  unsupported as interpolateRound,
  unsupported as piecewise,
};

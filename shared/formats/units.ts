export interface LevelUnit {
  kind: "dB" | "dBBelow" | "field" | "power";
  /**
   * The factor that converts the field to a common unit, so that columns in mV and in V can be
   * mixed.
   */
  scale: number;
}

const PREFIXES: Record<string, number> = {
  "": 1,
  k: 1e3,
  m: 1e-3,
  u: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
  n: 1e-9,
  p: 1e-12,
  f: 1e-15,
};

/** Interprets a unit in lower case and without spaces, such as dbi, db(v/m), mv or w/m2. */
export function levelUnitOf(text: string): LevelUnit | undefined {
  if (/^db(i[cl]?|c|d|r)?$/.test(text)) return { kind: "dB", scale: 1 };
  if (text === "dbbelow") return { kind: "dBBelow", scale: 1 };
  const [, dB, prefix, base] =
    /^(db)?\(?([kmuµμnpf]?)([vw])(?:\/(?:m\^?[2²]?|sr))?\)?$/.exec(
      text === "dbm" ? "dbmw" : text,
    ) ?? [];
  if (!base) return undefined;
  return {
    kind: dB ? "dB" : base === "v" ? "field" : "power",
    scale: PREFIXES[prefix] ** (base === "v" ? 1 : 0.5),
  };
}

/** Converts a level to a linear field. A negative power gives NaN. */
export function toField(level: number, { kind, scale }: LevelUnit): number {
  if (kind === "field") return scale * level;
  if (kind === "power") return scale * Math.sqrt(level);
  return scale * Math.exp(((kind === "dB" ? level : -level) * Math.LN10) / 20);
}

// The charts against frequency: the paper's Figs. 5 to 8, the beamwidth and the shadows' cost.

import { antennaOf } from "../answers/antenna/antenna.ts";
import { losses } from "../answers/losses/calculate.ts";
import { type BlockagePoint, blockageCurve } from "../answers/losses/curves.ts";
import { LOSS_KEYS, LOSS_NAMES } from "../answers/losses/names.ts";
import type { Ledger, LossesRow } from "../answers/losses/schema.ts";
import {
  decimalsOfMm,
  fixed,
  inMm,
  percent,
  topGHzOf,
  wavelengthMm,
} from "../answers/output/format.ts";
import { patternOutline } from "../answers/pattern/calculate.ts";
import { givenRimsDeg, givesDish } from "../answers/request/given.ts";
import { antennaWarnings } from "../answers/warnings/antenna.ts";
import { kindOf, mirrorFacedOn } from "../dish-kind.ts";
import { PLANES } from "../planes.ts";
import { bandFigure, type Line, type Results } from "./band-figure.ts";
import type { Maker } from "./chart.ts";
import type { Axis } from "./draw/axes.ts";
import { PLANE_KEYS } from "./draw/legend.ts";

const perPlane = <Result>(
  of: (result: Result, plane: "e" | "h") => number | null | undefined,
): Line<Result>[] =>
  PLANES.map((plane) => ({ ...PLANE_KEYS[plane], of: (result) => of(result, plane) }));

const LOSS: Axis = { name: "Loss", unit: "dB", decimals: 2, include: [0], least: 0.1 };

/** A smaller loss would be printed as 0.00 dB. */
const LEAST_SHOWN_DB = 0.005;

export const lossesChart: Maker = (request, { plane = "whole" }) => {
  const answer = losses(request);
  const absent = "An offset dish has no figures per plane. Show the whole pattern.";
  if (plane === "both") {
    const keys = ["spillover", "taper", "phase"] as const;
    const lines = keys.flatMap((key) =>
      perPlane<LossesRow>(({ planes }, each) => planes?.[each]?.lossDb[key]).map((line) => ({
        ...line,
        name: `${LOSS_NAMES[key]}, ${line.name}`,
        color: key,
      })),
    );
    return bandFigure(answer, { title: "Losses in each plane", y: LOSS, lines, absent });
  }
  const ledgerOf = (row: LossesRow): Ledger | null | undefined =>
    plane === "whole" ? row : row.planes?.[plane];
  // The first three losses (spillover, taper and phase) are always drawn. The others are
  // drawn only if they are large enough to print.
  const keys = LOSS_KEYS.filter(
    (key, n) =>
      n < 3 || answer.results.some((row) => (ledgerOf(row)?.lossDb[key] ?? 0) >= LEAST_SHOWN_DB),
  );
  const lines: Line<LossesRow>[] = [
    { name: "Total", color: "ink", bold: true, of: (row) => ledgerOf(row)?.lossDb.aperture },
    ...keys.map((key) => ({
      name: LOSS_NAMES[key],
      color: key,
      of: (row: LossesRow) => ledgerOf(row)?.lossDb[key],
    })),
  ];
  const finding = (row: LossesRow): string =>
    `Efficiency ${percent(ledgerOf(row)?.efficiency.aperture ?? 0)}`;
  const chart = { y: LOSS, lines, finding, absent };
  if (plane === "whole")
    return bandFigure(answer, { ...chart, title: "Losses over the band", subject: "Losses" });
  return bandFigure(answer, { ...chart, title: `Losses in the ${PLANE_KEYS[plane].name}` });
};

const DIRECTIVITY: Axis = { name: "Directivity", unit: "dBi", decimals: 2, least: 2 };

export const directivityChart: Maker = (request) =>
  bandFigure<LossesRow>(losses(request), {
    title: "Directivity against the ideal",
    y: DIRECTIVITY,
    lines: [
      { name: "Ideal", color: "muted", of: (row) => row.idealDirectivityDbi },
      { ...PLANE_KEYS.whole, bold: true, of: (row) => row.directivityDbi },
      ...perPlane<LossesRow>(({ planes }, plane) => planes?.[plane]?.directivityDbi),
    ],
    finding: ({ lossDb }) => `${fixed(lossDb.aperture, 2)} dB below the ideal`,
  });

type Centers = { phaseCenterMm: { e: number | null; h: number | null; best?: number | null } };

/** Each plane's phase centre. With a dish, also the best position and the one in use. */
export const phaseCenterChart: Maker = (request, parameters) => {
  const onDish = givesDish(parameters) ? losses(request) : null;
  const answer: Results<Centers> = onDish ?? patternOutline(request);
  const focusAtMm = onDish?.feed.focusAtMm ?? null;
  const topGHz = topGHzOf(answer);
  const reflector = mirrorFacedOn(kindOf(parameters));
  // With one frequency, the bar already shows the position, so the legend need not.
  const setAt = answer.results.length > 1 ? ` (${inMm(focusAtMm ?? 0, topGHz)})` : "";
  return bandFigure(answer, {
    title: "Phase centre",
    y: {
      name: `z, toward the ${reflector}`,
      unit: "mm",
      decimals: Math.max(1, decimalsOfMm(topGHz)),
      least: Math.min(10, wavelengthMm(topGHz)),
    },
    lines: [
      { name: `At the focus${setAt}`, color: "muted", of: () => focusAtMm },
      {
        name: "Best on this dish",
        color: "phase",
        bold: true,
        of: (row) => row.phaseCenterMm.best,
      },
      ...perPlane<Centers>((row, plane) => row.phaseCenterMm[plane]),
    ],
    absent:
      "The phase centre is unknown: it needs a pattern with phase, whose beam falls by 10 dB.",
  });
};

type Widths = Pick<LossesRow, "beamwidthDeg">;

/** The feed's beamwidth in each plane. With a dish, also the angle that the dish subtends. */
export const beamwidthChart: Maker = (request) => {
  const rims = givenRimsDeg(request);
  const subtended: [name: string, rimDeg: number | undefined, dash?: string][] =
    rims && rims.e !== rims.h
      ? [
          ["The dish subtends, E", rims.e, PLANE_KEYS.e.dash],
          ["The dish subtends, H", rims.h, PLANE_KEYS.h.dash],
        ]
      : [["The dish subtends", rims?.e]];
  return bandFigure<Widths>(patternOutline(request), {
    title: "The feed's 10 dB beamwidth",
    y: { name: "Full width", unit: "°", decimals: 1, least: 10 },
    lines: [
      ...subtended.map(([name, rimDeg, dash]) => ({
        name,
        color: "muted" as const,
        dash,
        of: () => (rimDeg ? 2 * rimDeg : null),
      })),
      ...perPlane<Widths>((row, plane) => row.beamwidthDeg[plane]),
    ],
    absent: "Neither cut falls 10 dB below its maximum.",
  });
};

export const feedDirectivityChart: Maker = (request) =>
  bandFigure<{ directivityDbi: number }>(patternOutline(request), {
    title: "The feed's own directivity",
    y: DIRECTIVITY,
    lines: [{ name: "Feed", color: "ink", bold: true, of: (row) => row.directivityDbi }],
  });

export const blockageChart: Maker = (request) => {
  const results = blockageCurve(request);
  const warnings = antennaWarnings(request, antennaOf(request));
  return bandFigure<BlockagePoint>(
    { results, warnings },
    {
      title: "What the shadows cost",
      y: { ...LOSS, decimals: 3 },
      lines: [
        { ...PLANE_KEYS.whole, bold: true, of: (row) => row.whole },
        ...perPlane<BlockagePoint>((row, plane) => row[plane]),
      ],
      absent: "No power reaches the dish.",
    },
  );
};

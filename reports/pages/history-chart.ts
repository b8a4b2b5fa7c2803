import type { History, RanRelease } from "../../runner/core/formats/history.ts";
import { fill } from "../templates.ts";
import { GAP_LABELS } from "../text/history.ts";
import type { Html } from "../text/html.ts";
import { shorten } from "../text/shorten.ts";
import { visible } from "../text/visible.ts";

type Figure = keyof NonNullable<RanRelease["scores"]>;

// The thick line is drawn first, so that it hides no other.
const FIGURES: Record<Figure, string> = {
  everyday: "Everyday queries right",
  valid: "Valid queries right",
  invalid: "Invalid queries rejected",
};
/** How many labels fit under the chart, with room between them. */
const LABELS = { narrow: 4.5, wide: 13 };

/** Each figure as a step line. A release is a band one unit wide, and a line breaks where one did not run. */
export function historyChart(history: History): Html {
  const { releases } = history;
  const figures = (Object.keys(FIGURES) as Figure[]).filter((figure) =>
    releases.some((release) => shareOf(release, figure) !== undefined),
  );
  const lines = figures.map((figure) => ({ figure, label: FIGURES[figure], path: pathOf(history, figure) }));
  const narrow = labelled(history, LABELS.narrow, []);
  const ticks = labelled(history, LABELS.wide, narrow).map((at) => ({
    version: visible(shorten(releases[at]!.version, 10)),
    left: (((at + 0.5) / releases.length) * 100).toFixed(2),
    wideOnly: !narrow.includes(at),
  }));
  return fill("history-chart", {
    width: releases.length,
    lines,
    ticks,
    bands: releases.map((release, at) => ({
      at,
      isGap: release.state !== "ran",
      title: titleOf(release, figures),
    })),
    hasGap: releases.some(({ state }) => state !== "ran"),
  });
}

function pathOf({ releases }: History, figure: Figure): string {
  const heights = releases.map((release) => shareOf(release, figure));
  const steps = heights.map((share, at) => {
    if (share === undefined) return "";
    const y = (100 - share * 100).toFixed(1);
    return `${heights[at - 1] === undefined ? `M${at} ${y}` : `V${y}`}H${at + 1}`;
  });
  return steps.join("");
}

// The two ends, then the releases that changed most, then any, each where it has room.
function labelled({ releases, changes }: History, room: number, first: number[]): number[] {
  const sizeOf = (at: number) =>
    changes.find(({ after }) => after === releases[at]!.version)?.queries.length ?? 0;
  const places = [...first];
  for (const at of [releases.length - 1, 0, ...[...releases.keys()].sort((a, b) => sizeOf(b) - sizeOf(a))]) {
    if (places.every((other) => Math.abs(other - at) >= releases.length / room)) places.push(at);
  }
  return places.sort((a, b) => a - b);
}

function titleOf(release: History["releases"][number], figures: Figure[]): string {
  if (release.state !== "ran") return visible(`${release.version} ${GAP_LABELS[release.state]}`);
  const counts = figures.map(
    (figure) => `${figure} ${release.scores?.[figure].passed} of ${release.scores?.[figure].of}`,
  );
  return visible(`${release.version}: ${counts.join(", ")}`);
}

function shareOf(release: History["releases"][number], figure: Figure): number | undefined {
  const { passed = 0, of = 0 } = (release.state === "ran" && release.scores?.[figure]) || {};
  return of > 0 ? Math.min(1, passed / of) : undefined;
}

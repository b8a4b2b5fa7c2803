import type { Cell, QueryResult, Results, Tally } from "../../runner/core/formats/results.ts";
import { add, none, type Ratio, share, type Standing, standingsOf } from "../../runner/results/rank.ts";
import { cellOf, isJudged } from "./cells.ts";
import { scoredFeatures } from "./features.ts";

export { type Ratio, share };

/** RFC passes, with valid and invalid queries apart. */
export interface SplitRatio {
  valid: Ratio;
  invalid: Ratio;
}

export interface Score extends Standing {
  /** Passes among the queries that were judged. A wrong order is not a pass. */
  rfc: Ratio;
  /** Agreement with the selection consensus, where there is one that a voter could have differed from. */
  consensus: Ratio;
  /** Agreement with the order consensus, where there is one. */
  order: Ratio;
  /** The other queries that it ran. */
  open: number;
  /** Answers whose reported paths are the RFC's normalized paths. */
  paths: Ratio;
  /** Answers whose paths name the right nodes in another spelling. */
  pathsNotNormalized: number;
  /** Passes whose order the judge could not check. */
  orderNotChecked: number;
  notRun: number;
  features: Map<string, SplitRatio>;
}

const known = new WeakMap<Results, readonly Score[]>();

/** Each implementation's scores, in the order of their rank. The site and the scoreboard share one count. */
export function scoresOf(results: Results): readonly Score[] {
  if (!known.has(results)) known.set(results, countScores(results));
  return known.get(results)!;
}

function countScores(results: Results): Score[] {
  const scores = standingsOf(results).map(emptyScore);
  for (const query of results.queries) {
    const features = scoredFeatures(query);
    for (const score of scores) count(score, query, features, cellOf(query, score.implementation.id));
  }
  return scores;
}

/** A rank for a table. A mode's is in brackets, since it is only the place that the mode would take. */
export function rankText({ rank, isWouldBe }: Standing): string {
  return rank === undefined ? "–" : isWouldBe ? `(${rank})` : String(rank);
}

/** The same order, but with each mode moved to just below its library. */
export function withModesBelow<Row extends Pick<Score, "implementation">>(rows: readonly Row[]): Row[] {
  const plain = new Set(rows.filter((row) => !row.implementation.mode).map((row) => row.implementation.id));
  const modesOf = (id: string) => rows.filter(({ implementation }) => implementation.mode?.of === id);
  return rows.flatMap((row) => {
    const { id, mode } = row.implementation;
    return !mode ? [row, ...modesOf(id)] : plain.has(mode.of) ? [] : [row];
  });
}

function count(score: Score, query: QueryResult, features: string[], cell: Cell): void {
  if (cell.kind === "not-run") {
    score.notRun++;
    return;
  }
  const { tally } = query.consensus;
  if (cell.selection === "open" || !allowsDissent(tally.selection)) score.open++;
  else add(score.consensus, cell.selection === "agree");
  if (cell.order !== "open" && allowsDissent(tally.order)) add(score.order, cell.order === "agree");
  if (!isJudged(cell)) return;

  const passed = cell.rfc === "pass";
  const validity = query.rfc.valid ? "valid" : "invalid";
  add(score.rfc, passed);
  if (cell.rfcPaths) add(score.paths, cell.rfcPaths === "pass");
  if (cell.rfcPaths === "not-normalized") score.pathsNotNormalized++;
  if (cell.orderChecked === false) score.orderNotChecked++;
  for (const feature of features) {
    let ratios = score.features.get(feature);
    if (!ratios) score.features.set(feature, (ratios = { valid: none(), invalid: none() }));
    add(ratios[validity], passed && !score.emptyByLuck.has(query));
  }
}

// Among two or three voters, a consensus needs them all. Each of them would then agree with it 100% of the time.
function allowsDissent({ voters, needed }: Tally): boolean {
  return needed < voters;
}

function emptyScore(standing: Standing): Score {
  return {
    ...standing,
    rfc: none(),
    consensus: none(),
    order: none(),
    open: 0,
    paths: none(),
    pathsNotNormalized: 0,
    orderNotChecked: 0,
    notRun: 0,
    features: new Map(),
  };
}

import type { Cell, Implementation, QueryResult, Results } from "../../runner/core/formats/results.ts";
import { cellOf, isJudged } from "./cells.ts";
import { scoredFeatures } from "./features.ts";

export interface Ratio {
  passed: number;
  total: number;
}

/** RFC passes, with valid and invalid queries apart. */
export interface SplitRatio {
  valid: Ratio;
  invalid: Ratio;
}

export interface Score extends SplitRatio {
  implementation: Implementation;
  /** Passes among the queries that were judged. A wrong order is not a pass. */
  rfc: Ratio;
  /** Agreement with the selection consensus, where there is one. */
  consensus: Ratio;
  /** Agreement with the order consensus, where there is one. */
  order: Ratio;
  /** Queries that it ran and that have no selection consensus. */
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

/** Each implementation's scores, best RFC score first. One that was given up on comes last: its score is partial. */
export function scoresOf(results: Results): Score[] {
  const scores = results.implementations.map(emptyScore);
  for (const query of results.queries) {
    const features = scoredFeatures(query);
    for (const score of scores) count(score, query, features, cellOf(query, score.implementation.id));
  }
  const isPartial = (score: Score) => Number(score.implementation.gaveUp !== undefined);
  return scores.sort(
    (a, b) =>
      isPartial(a) - isPartial(b) || share(b.rfc) - share(a.rfc) || share(b.consensus) - share(a.consensus),
  );
}

/** A ratio from 0 to 1; 0 when nothing was counted. */
export function share({ passed, total }: Ratio): number {
  return total === 0 ? 0 : passed / total;
}

function count(score: Score, query: QueryResult, features: string[], cell: Cell): void {
  if (cell.kind === "not-run") {
    score.notRun++;
    return;
  }
  if (cell.selection === "open") score.open++;
  else add(score.consensus, cell.selection === "agree");
  if (cell.order !== "open") add(score.order, cell.order === "agree");
  if (!isJudged(cell)) return;

  const passed = cell.rfc === "pass";
  const validity = query.rfc.valid ? "valid" : "invalid";
  add(score.rfc, passed);
  add(score[validity], passed);
  if (cell.rfcPaths) add(score.paths, cell.rfcPaths === "pass");
  if (cell.rfcPaths === "not-normalized") score.pathsNotNormalized++;
  if (cell.orderChecked === false) score.orderNotChecked++;
  for (const feature of features) {
    let ratios = score.features.get(feature);
    if (!ratios) score.features.set(feature, (ratios = { valid: none(), invalid: none() }));
    add(ratios[validity], passed);
  }
}

function add(ratio: Ratio, passed: boolean): void {
  ratio.total++;
  if (passed) ratio.passed++;
}

function none(): Ratio {
  return { passed: 0, total: 0 };
}

function emptyScore(implementation: Implementation): Score {
  return {
    implementation,
    rfc: none(),
    valid: none(),
    invalid: none(),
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

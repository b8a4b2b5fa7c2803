import type { Cell, QueryResult } from "../../runner/core/formats/results.ts";

export { isJudged } from "../../runner/results/rank.ts";

const NOT_RUN: Cell = { kind: "not-run", selection: "open", order: "open", rfc: "unjudged" };

/** An implementation's cell. Where the results have none, the query was not run. */
export function cellOf(query: QueryResult, id: string): Cell {
  // An id such as `constructor` finds something that is not a cell.
  const cell = query.results[id];
  return cell?.kind ? cell : NOT_RUN;
}

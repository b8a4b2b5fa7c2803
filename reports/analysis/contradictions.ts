import type { QueryResult } from "../../runner/core/formats/results.ts";
import type { Contradiction } from "../views/contradictions.ts";

/** How a query's consensus contradicts the RFC, if it does. */
export function contradictionOf({ consensus, rfc, results }: QueryResult): Contradiction | undefined {
  if (consensus.selection === null) return undefined;
  // An ambiguous outcome can pass by another reading than the one that it votes with.
  const contradicts = Object.values(results).some(
    (cell) =>
      cell.kind !== "ambiguous" &&
      ((cell.selection === "agree" && cell.rfc === "fail") ||
        (cell.order === "agree" && cell.rfc === "wrong-order" && !cell.unordered)),
  );
  if (!contradicts) return undefined;
  if (!rfc.valid) return "accepts-invalid";
  return consensus.selection.kind === "error" ? "rejects-valid" : "other-nodes";
}

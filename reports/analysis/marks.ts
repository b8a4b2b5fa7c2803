import { isError, isFault } from "../../runner/core/formats/outcome.ts";
import type { Cell, QueryResult } from "../../runner/core/formats/results.ts";
import type { Mark, View } from "../views/legend.ts";

/** What a cell shows in one view of the matrix. */
export function markOf(view: View, query: QueryResult, cell: Cell): Mark {
  return view === "rfc" ? rfcMark(query, cell) : consensusMark(view, query, cell);
}

/** The RFC's verdict on a cell, with the way in which it fails. */
export function rfcMark(query: QueryResult, cell: Cell): Mark {
  if (cell.kind === "not-run") return "not-run";
  if (cell.rfc === "pass") {
    if (cell.orderChecked === false) return "order-not-checked";
    return cell.kind === "ambiguous" ? "pass-ambiguous" : "pass";
  }
  if (cell.rfc !== "fail") return cell.rfc;
  if (cell.kind === "values" || cell.kind === "not-found")
    return query.rfc.valid ? "wrong-nodes" : "accepts-invalid";
  if (cell.kind !== "ambiguous") return isFault(cell) ? "fault" : "fails-valid";
  return "fail-ambiguous";
}

function consensusMark(view: "selection" | "order", query: QueryResult, cell: Cell): Mark {
  if (cell.kind === "not-run") return "not-run";
  if (cell[view] === "agree") return cell.kind === "ambiguous" ? "agree-ambiguous" : "agree";
  if (isFault(cell)) return "fault";
  if (cell[view] === "differ") {
    if (cell.selection === "agree") return "differ-order";
    return isError(cell) ? "differ-error" : "differ";
  }
  if (view === "order" && cell.unordered) return "order-varies";
  const group = view === "order" ? cell.orderGroup : cell.group;
  if (group !== undefined && group === query.consensus.tally[view].majority) return "majority";
  return isError(cell) ? "open-error" : "open";
}

import { isError, isFault } from "../../runner/core/formats/outcome.ts";
import type { Cell } from "../../runner/core/formats/results.ts";
import type { JsonText } from "../../runner/core/json/value.ts";
import { nodesOf } from "./groups.ts";
import type { Side } from "./harm.ts";
import { sameNodes } from "./node-lists.ts";

/** The sides of one query's cells; undefined for a cell that was not run. */
export function sidesOf(cells: readonly Cell[]): (Side | undefined)[] {
  const known = new Map<number, JsonText[]>();
  for (const cell of cells) {
    if (cell.kind === "values" || cell.kind === "not-found") known.set(cell.group!, nodesOf(cell)!);
  }
  // A reading has no group of its own. It takes that of an equal answer, or a new number below zero.
  const numberOf = (nodes: JsonText[]): number => {
    for (const [number, others] of known) if (sameNodes(nodes, others)) return number;
    const number = -1 - known.size;
    known.set(number, nodes);
    return number;
  };

  return cells.map((cell): Side | undefined => {
    const { rfc } = cell;
    if (cell.kind === "not-run") return undefined;
    if (isError(cell)) return { selections: [], failure: "error", rfc };
    if (isFault(cell)) return { selections: [], failure: cell.kind, rfc };
    if (cell.kind !== "ambiguous") return { selections: [cell.group!], order: orderOf(cell), rfc };
    const lists = cell.readings.map(nodesOf).filter((nodes) => nodes !== undefined);
    const selections = lists.map(numberOf);
    // Its order is known only for the reading that it joined a group with.
    const joined =
      lists.filter((nodes) => nodes.length > 1).length === 1 && lists[selections.indexOf(cell.group!)];
    const order = joined && joined.length > 1 ? (cell.unordered ? "varies" : cell.orderGroup) : undefined;
    return { selections, failure: cell.readings.some(isError) ? "error" : undefined, order, rfc };
  });
}

function orderOf(cell: Cell): Side["order"] {
  if (cell.kind !== "values" || cell.values.every((value) => value === cell.values[0])) return undefined;
  return cell.unordered ? "varies" : cell.orderGroup;
}

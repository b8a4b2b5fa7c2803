import { isError, isFault } from "../../runner/core/formats/outcome.ts";
import type { Cell, QueryResult, Results } from "../../runner/core/formats/results.ts";
import type { JsonText } from "../../runner/core/json/value.ts";
import { cellOf } from "./cells.ts";
import { nodesOf } from "./groups.ts";
import { type Harm, harmOf, HARMS, type Side, type Support, supportOf } from "./harm.ts";
import { sameNodes } from "./node-lists.ts";

export interface Difference {
  query: QueryResult;
  a: Cell;
  b: Cell;
  harm: Harm;
  rfcSupports: Support;
}

/** What changes in going from implementation `a` to `b`, worst first. A query that either did not run is left out. */
export function differencesOf(results: Results, a: string, b: string): Difference[] {
  const differences: Difference[] = [];
  for (const query of results.queries) {
    const cells = [cellOf(query, a), cellOf(query, b)] as const;
    const [sideA, sideB] = sidesOf(cells);
    if (!sideA || !sideB) continue;
    const harm = harmOf(sideA, sideB);
    if (harm)
      differences.push({ query, a: cells[0], b: cells[1], harm, rfcSupports: supportOf(sideA, sideB) });
  }
  return differences.sort((x, y) => HARMS.indexOf(x.harm) - HARMS.indexOf(y.harm));
}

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

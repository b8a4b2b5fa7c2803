import type { Cell } from "../../runner/core/formats/results.ts";
import { outcomeText } from "./outcome.ts";

/** A cell's outcome on one safe line. Nodes that we sorted are not passed off as the library's own order. */
export function cellText(cell: Cell, limit: number, selector = ""): string {
  const text = outcomeText(cell, limit, selector);
  return cell.unordered ? `${text} (shown sorted: the order can change between runs)` : text;
}

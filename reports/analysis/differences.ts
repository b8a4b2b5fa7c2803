import {
  isError,
  isFault,
  type Reading,
  type Outcome,
  readingsOf,
} from "../../runner/core/formats/outcome.ts";
import type { Cell, QueryResult, Results } from "../../runner/core/formats/results.ts";
import type { JsonText } from "../../runner/core/json/value.ts";
import { cellOf } from "./cells.ts";
import { failureChangeOf, type FormChange, formChangeOf, matchingReadings } from "./forms.ts";
import { nodesOf } from "./groups.ts";
import { type Harm, harmOf, HARMS, type Side, type Support, supportOf } from "./harm.ts";
import { firstMismatch } from "./node-lists.ts";
import { sidesOf } from "./sides.ts";

/** One query's cells in two implementations. */
export interface Pair {
  query: QueryResult;
  a: Cell;
  b: Cell;
}

export interface Difference extends Pair {
  harm: Harm;
  rfcSupports: Support;
  /** For `order`: where the lists first part. Absent if an order varies. */
  firstMismatch?: { index: number; a: JsonText; b: JsonText };
}

/** Why two cells can be neither alike nor different. */
export type Obstacle = "both-reject" | "both-time-out" | "both-break" | "not-run";

/** What going from one implementation to another does. Each query is in one list. */
export interface Findings {
  /** Worst first. */
  differences: Difference[];
  formChanges: (Pair & FormChange)[];
  notCompared: (Pair & { reason: Obstacle })[];
  /** `formKnown` is false where an adapter does not say what was returned. */
  alike: { id: string; isEmpty: boolean; formKnown: boolean }[];
}

/** What changes in going from implementation `a` to `b`. */
export function findDifferences(results: Results, a: string, b: string): Findings {
  const findings: Findings = { differences: [], formChanges: [], notCompared: [], alike: [] };
  for (const query of results.queries) addPair(findings, { query, a: cellOf(query, a), b: cellOf(query, b) });
  findings.differences.sort((x, y) => HARMS.indexOf(x.harm) - HARMS.indexOf(y.harm));
  return findings;
}

/** Whether a library gave nodes, or said that there are none. */
export function isAnswer(outcome: Outcome): boolean {
  return readingsOf(outcome).some((reading) => !isError(reading));
}

function addPair({ differences, formChanges, notCompared, alike }: Findings, pair: Pair): void {
  const { a, b } = pair;
  const [sideA, sideB] = sidesOf([a, b]);
  if (!sideA || !sideB) return void notCompared.push({ ...pair, reason: "not-run" });
  const harm = harmOf(sideA, sideB);
  const rfcSupports = supportOf(sideA, sideB);
  if (harm && harm !== "order") return void differences.push({ ...pair, harm, rfcSupports });

  const matching = readingsInCommon(pair);
  if (matching.length === 0) {
    const change = failureChangeOf(a, b);
    if (change) return void formChanges.push({ ...pair, ...change });
    return void notCompared.push({ ...pair, reason: obstacleOf(a) });
  }
  const mismatch = isSameOrder(sideA, sideB) || a.unordered || b.unordered ? undefined : mismatchOf(matching);
  if (harm || mismatch || !a.unordered !== !b.unordered)
    return void differences.push({ ...pair, harm: "order", rfcSupports, firstMismatch: mismatch });

  const change = formChangeOf(matching);
  if (change && change !== "unknown") formChanges.push({ ...pair, ...change });
  else alike.push({ id: pair.query.id, isEmpty: nodesOf(matching[0]![0])!.length === 0, formKnown: !change });
}

// Of two cells that are not known to differ. Their groups have shown that two plain answers have the same nodes.
function readingsInCommon({ a, b }: Pair): [Reading, Reading][] {
  if (a.kind === "ambiguous" || b.kind === "ambiguous") return matchingReadings(a, b);
  return isAnswer(a) ? [[readingsOf(a)[0]!, readingsOf(b)[0]!]] : [];
}

function isSameOrder(a: Side, b: Side): boolean {
  return a.order !== undefined && a.order === b.order;
}

function mismatchOf(matching: [Reading, Reading][]): Difference["firstMismatch"] {
  const mismatches = matching.map(([first, second]) => {
    const [a, b] = [nodesOf(first)!, nodesOf(second)!];
    const index = firstMismatch(a, b);
    return index < 0 ? undefined : { index, a: a[index]!, b: b[index]! };
  });
  return mismatches.includes(undefined) ? undefined : mismatches[0];
}

function obstacleOf(cell: Cell): Obstacle {
  return cell.kind === "timeout" ? "both-time-out" : isFault(cell) ? "both-break" : "both-reject";
}

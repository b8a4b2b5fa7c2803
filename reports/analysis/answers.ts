import type { Cell } from "../../runner/core/formats/results.ts";
import type { Site, SiteQuery } from "../site.ts";
import { cellText } from "../text/cell.ts";
import { outcomeLabel, rfcText } from "../text/outcome.ts";
import type { AnswerData, AnswerRow } from "../views/answers.ts";
import { cellOf } from "./cells.ts";
import { sidesOf } from "./sides.ts";
import { scoredFeatures } from "./features.ts";

const MAX_ANSWER = 70;

/** Each query's distinct answers, and who gave which. */
export function answersOf(site: Site): AnswerData {
  return {
    libraries: site.libraries.map((library) => library.names),
    features: site.features,
    rows: site.queries.map((entry) => rowOf(site, entry)),
  };
}

function rowOf(site: Site, { query, names }: SiteQuery): AnswerRow {
  const distinct: Cell[] = [];
  const cells = site.libraries.map(({ implementation }) => {
    const cell = cellOf(query, implementation.id);
    if (cell.kind === "not-run") return -1;
    const at = distinct.findIndex((other) => isAlike(cell, other));
    return at >= 0 ? at : distinct.push(cell) - 1;
  });
  const sides = sidesOf(distinct);
  const answers = distinct.map((cell, at) => ({
    ...sides[at]!,
    text:
      cell.kind === "values" || cell.kind === "ambiguous" ? cellText(cell, MAX_ANSWER) : outcomeLabel(cell),
    group: cell.group,
    hasNodes: cell.kind === "values" && cell.values.length > 0,
  }));
  const { valid } = query.rfc;
  const empty = query.rfc.valid && query.rfc.values?.length === 0;
  const rfc = valid ? rfcText(query.rfc, MAX_ANSWER) : "an error";
  return { ...names, features: scoredFeatures(query), valid, empty, rfc, answers, cells };
}

// Equal nodes in another spelling are kept apart, so that each library is shown with its own.
function isAlike(a: Cell, b: Cell): boolean {
  return (
    a.group === b.group &&
    a.orderGroup === b.orderGroup &&
    a.kind === b.kind &&
    a.rfc === b.rfc &&
    a.unordered === b.unordered &&
    a.kind !== "ambiguous" &&
    (a.kind !== "values" || a.values.every((value, at) => value === (b as typeof a).values[at]))
  );
}

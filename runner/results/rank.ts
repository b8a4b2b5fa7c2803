import type { Cell, Implementation, QueryResult, Results } from "../core/formats/results.ts";
import { isEveryday } from "./everyday.ts";

export interface Ratio {
  passed: number;
  total: number;
}

/** An implementation's place, and the three figures that decide it, in order. */
export interface Standing {
  implementation: Implementation;
  /** Shared by those with equal figures. Absent for what is no JSONPath library, and after a partial run. */
  rank?: number;
  everyday: Ratio;
  /** All valid queries, the everyday ones included. */
  valid: Ratio;
  invalid: Ratio;
  /** Empty answers that are right, but are not counted in `valid`: it never selects rightly with that syntax. */
  emptyByLuck: ReadonlySet<QueryResult>;
  /** It was given up on, or did not run every everyday query. */
  partial: boolean;
}

/** Every implementation's standing, best first. Those without a rank come last. */
export function standingsOf({ implementations, queries }: Results): Standing[] {
  const tested = new Set(queries.filter(selectsSomething).flatMap(syntaxOf));
  const standings = implementations.map((implementation) => standingOf(implementation, queries, tested));
  const ranked = standings.filter(isRanked).sort(byFigures);
  for (const standing of ranked)
    standing.rank = ranked.findIndex((other) => byFigures(other, standing) === 0) + 1;
  const rest = standings.filter((standing) => !isRanked(standing));
  return [...ranked, ...rest.sort((a, b) => Number(a.partial) - Number(b.partial) || byFigures(a, b))];
}

/** A ratio from 0 to 1; 0 when nothing was counted. */
export function share({ passed, total }: Ratio): number {
  return total === 0 ? 0 : passed / total;
}

/** A ratio as the saved formats hold it. */
export function figureOf({ passed, total }: Ratio): { passed: number; of: number } {
  return { passed, of: total };
}

/** Whether the RFC's verdict on a cell counts in a score. */
export function isJudged(cell: Pick<Cell, "kind" | "rfc">): boolean {
  return cell.kind !== "not-run" && cell.rfc !== "unspecified" && cell.rfc !== "unjudged";
}

function standingOf(implementation: Implementation, queries: QueryResult[], tested: Set<string>): Standing {
  const [everyday, valid, invalid] = [none(), none(), none()];
  let partial = implementation.gaveUp !== undefined;
  const known = new Set<string>();
  const empty: QueryResult[] = [];
  for (const query of queries) {
    const cell = query.results[implementation.id];
    if (!cell?.kind || cell.kind === "not-run") partial ||= isEveryday(query);
    if (!cell?.kind || !isJudged(cell)) continue;
    const passed = cell.rfc === "pass";
    add(query.rfc.valid ? valid : invalid, passed);
    if (!selectsSomething(query)) {
      if (passed && query.rfc.valid) empty.push(query);
      continue;
    }
    if (isEveryday(query)) add(everyday, passed);
    if (passed) for (const syntax of syntaxOf(query)) known.add(syntax);
  }
  const isUnknown = (syntax: string) => tested.has(syntax) && !known.has(syntax);
  const emptyByLuck = new Set(empty.filter((query) => syntaxOf(query).some(isUnknown)));
  valid.passed -= emptyByLuck.size;
  return { implementation, everyday, valid, invalid, emptyByLuck, partial };
}

function selectsSomething({ rfc }: QueryResult): boolean {
  return rfc.valid && !rfc.unspecified && !!rfc.values?.length;
}

// Every selector has a root, so a library that never selects anything knows no query's syntax.
function syntaxOf({ features }: QueryResult): string[] {
  return ["$", ...features];
}

function isRanked({ implementation, partial, valid, invalid }: Standing): boolean {
  return !partial && !implementation.category && valid.total + invalid.total > 0;
}

function byFigures(a: Standing, b: Standing): number {
  return (
    share(b.everyday) - share(a.everyday) ||
    share(b.valid) - share(a.valid) ||
    share(b.invalid) - share(a.invalid)
  );
}

/** Counts one more query in a ratio. */
export function add(ratio: Ratio, passed: boolean): void {
  ratio.total++;
  if (passed) ratio.passed++;
}

/** A ratio with nothing counted yet. */
export function none(): Ratio {
  return { passed: 0, total: 0 };
}

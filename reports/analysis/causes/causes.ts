import type { Implementation, ShownCause } from "../../../runner/core/formats/results.ts";
import { CAUSES } from "../../../runner/results/causes/catalogue/catalogue.ts";
import { failingVerdictOf, suspectsIn } from "../../../runner/results/causes/suspects.ts";
import { isWorthRespelling } from "../../../runner/results/causes/trials.ts";
import { causeUsage } from "../../../runner/results/causes/usage.ts";
import { isEveryday } from "../../../runner/results/everyday.ts";
import type { SiteQuery } from "../../site.ts";
import { type Breach, breachOf } from "../breaches.ts";
import { cellOf } from "../cells.ts";
import type { Deviation } from "../deviation.ts";

/** In ordering the causes, an everyday query counts as this many. */
const EVERYDAY_WEIGHT = 5;

/** A cause that a pair of selectors showed, and the failing queries that have it. No query is under two causes. */
export interface Cause {
  title: string;
  shown: ShownCause;
  list: Deviation[];
  /** How many of `list` are everyday queries. */
  everyday: number;
  /** How many are silently wrong, and how many have a form that the library documents. */
  silent: number;
  inOtherForm: number;
  /** How many of `list` were seen to pass in a spelling without the cause. */
  cured: number;
}

/** The causes of a library's failures, the weightiest first. Results without pairs have none. */
export function causesOf(
  queries: readonly SiteQuery[],
  implementation: Implementation,
  failures: readonly Deviation[],
): Cause[] {
  if (!implementation.causes) return [];
  const suspects = suspectsAmong(queries, implementation.id);
  const proven = new Map(
    implementation.causes.flatMap((one) => (suspects.includes(one.id) ? [[one.id, one]] : [])),
  );
  const isNamed = (id: string) =>
    proven.has(id) && !CAUSES.get(id)!.partOf?.some((wider) => proven.has(wider));
  const candidates = failures.map((failure): [Deviation, string[]] => [
    failure,
    likeliestCauses(failure, isNamed),
  ]);
  const countOf = (breach: Breach, list: Deviation[]) =>
    list.filter(({ entry, cell }) => breachOf(implementation, entry.query, cell) === breach).length;
  const causes = shareOut(new Map(candidates)).map(([id, list]) => ({
    title: CAUSES.get(id)!.title,
    shown: proven.get(id)!,
    list,
    everyday: list.filter(({ entry }) => isEveryday(entry.query)).length,
    silent: countOf("wrong-nodes", list),
    inOtherForm: countOf("other-form", list),
    cured: list.filter(({ cell }) => cell.respelled).length,
  }));
  const weight = ({ list, everyday }: Cause) => list.length + (EVERYDAY_WEIGHT - 1) * everyday;
  return causes.sort((a, b) => weight(b) - weight(a));
}

// Merged results can hold queries that the run of a pair did not see, so the check is made again here.
function suspectsAmong(queries: readonly SiteQuery[], id: string): string[] {
  const answers = queries.flatMap(({ query, document }) => {
    const cell = cellOf(query, id);
    if (!query.rfc.valid || !isWorthRespelling(cell)) return [];
    return {
      query: { selector: query.selector, document: document.text },
      verdict: cell.rfc,
      respelled: cell.respelled?.selector,
    };
  });
  return suspectsIn(answers, causeUsage);
}

// If another spelling passes, the cause is something that this spelling lacks. If none does, missing syntax comes
// before a matter of spelling: `$[?length(@)==1]` needs the function more than it needs parentheses.
function likeliestCauses({ entry, cell }: Deviation, isNamed: (id: string) => boolean): string[] {
  const causesIn = (selector: string) => causeUsage.of({ selector, document: entry.document.text });
  const named = causesIn(entry.query.selector).filter(
    (id) => isNamed(id) && cell.rfc === failingVerdictOf(id),
  );
  if (cell.respelled) {
    const left = causesIn(cell.respelled.selector);
    return named.filter((id) => !left.includes(id));
  }
  const missing = named.filter((id) => !CAUSES.get(id)!.rule);
  return missing.length > 0 ? missing : named;
}

// The cause that most failures have takes them all, then the next takes what is left, and so on.
function shareOut(candidates: Map<Deviation, string[]>): [string, Deviation[]][] {
  const groups: [string, Deviation[]][] = [];
  for (;;) {
    const lists = new Map([...CAUSES.keys()].map((id): [string, Deviation[]] => [id, []]));
    for (const [failure, ids] of candidates) for (const id of ids) lists.get(id)!.push(failure);
    const largest = [...lists].reduce((best, next) => (next[1].length > best[1].length ? next : best));
    if (largest[1].length === 0) return groups;
    groups.push(largest);
    for (const failure of largest[1]) candidates.delete(failure);
  }
}

import type { QueryResult } from "../../../runner/core/formats/results.ts";
import { rulesFor } from "../../../runner/judge/respell/respell.ts";
import type { SiteQuery } from "../../site.ts";
import type { Deviation } from "../deviations.ts";
import type { Group } from "./cause.ts";

// Strings that are no plain word, numbers with an exponent, `@` alone, and what cannot be seen.
const ODDITIES = /'[^']*'|"[^"]*"|\de|@(?![.[])|[^ -~\p{L}\p{S}]/giu;
const PLAIN_WORD = /^['"][a-z]+['"]$/i;

const measured = new WeakMap<SiteQuery, { size: number; rules: string[] }>();

/** The case that shows a group best. It shows one fault, has nodes to lose, and has little else in it. */
export function smallestOf({ kind, list }: Group, faultyRules: ReadonlySet<string>): Deviation {
  const costs = list.map(({ entry, cell }) => {
    const { size, rules } = measure(entry);
    const faults = cell.respelled?.rules.length ?? rules.filter((rule) => faultyRules.has(rule)).length;
    const isEmpty = kind !== "untraced" && entry.query.rfc.valid && !selectsNodes(entry.query);
    return size + 100 * (faults + Number(isEmpty) + Number(entry.query.rfc.contested !== undefined));
  });
  return list[costs.indexOf(costs.reduce((least, cost) => Math.min(least, cost)))]!;
}

/** Whether the RFC's answer has nodes. To pass on an empty one shows little. */
export function selectsNodes({ rfc }: QueryResult): boolean {
  return rfc.valid && (rfc.values?.length ?? 0) > 0;
}

function measure(entry: SiteQuery): { size: number; rules: string[] } {
  if (!measured.has(entry)) {
    const {
      query: { selector, features, rfc },
      document: { text },
    } = entry;
    const oddities = (selector.match(ODDITIES) ?? []).filter((piece) => !PLAIN_WORD.test(piece)).length;
    const distractions = features.length + 2 * (oddities + Number(!/^\s*[[{]/.test(text)));
    const size = 10 * distractions + selector.length + text.length / 4;
    measured.set(entry, { size, rules: rfc.valid ? rulesFor(selector) : [] });
  }
  return measured.get(entry)!;
}

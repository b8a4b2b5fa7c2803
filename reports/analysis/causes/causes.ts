import { FEATURES } from "../../../runner/judge/features.ts";
import { RULES } from "../../../runner/judge/respell/rules.ts";
import type { SiteQuery } from "../../site.ts";
import { thousands } from "../../text/numbers.ts";
import { cellOf, isJudged } from "../cells.ts";
import type { Deviation } from "../deviations.ts";
import { rfcMark } from "../marks.ts";
import { type Cause, causeOf, type Group, takeGroups } from "./cause.ts";
import { constructsOf } from "./constructs.ts";
import { selectsNodes } from "./smallest.ts";

/** Syntax counts as missing when at least this many queries with it fail, and at most this share works. */
const MISSING = { failures: 3, share: 0.05 };

/** In ordering the causes, an everyday query counts as this many. */
const EVERYDAY_WEIGHT = 5;

const SYMPTOMS: Record<string, string> = {
  "wrong-nodes": "wrong nodes",
  "wrong-order": "wrong order",
  "fail-ambiguous": "wrong nodes",
  "fails-valid": "errors",
  fault: "timeouts, crashes or bad output",
};

interface Tally {
  works: number;
  of: number;
}

/** A library's failures by cause: those on valid queries first, the weightiest first. */
export function causesOf(queries: readonly SiteQuery[], id: string, failures: readonly Deviation[]): Cause[] {
  const left = new Set(failures.filter(({ entry }) => entry.query.rfc.valid));
  const invalid = new Set(failures.filter((failure) => !left.has(failure)));
  const tallies = constructTallies(queries, id);
  const faultyRules = new Set(failures.flatMap(({ cell }) => cell.respelled?.rules ?? []));
  const describe = (groups: Group[]) => groups.map((group) => causeOf(group, faultyRules));
  const valid = describe([
    ...takeSpellings(left),
    ...takeMissing(left, tallies),
    ...takeUntraced(left, tallies),
  ]);
  const weight = ({ list, everyday }: Cause) => list.length + (EVERYDAY_WEIGHT - 1) * everyday;
  return [...valid.sort((a, b) => weight(b) - weight(a)), ...describe(takeAccepted(invalid))];
}

function takeSpellings(failures: Set<Deviation>): Group[] {
  const rulesOf = ({ cell }: Deviation) =>
    cell.respelled?.rules.filter((rule) => Object.hasOwn(RULES, rule)) ?? [];
  return takeGroups(failures, rulesOf).map(([rule, list]) => {
    const { fault, remedy } = RULES[rule]!;
    const more = list.filter(({ cell }) => cell.respelled!.rules.length > 1).length;
    const besides = more > 0 ? `, ${thousands(more)} of them after another change of spelling too` : "";
    return {
      kind: "spelling",
      title: fault,
      detail: `${list.length > 1 ? "These pass" : "It passes"} ${remedy}${besides}.`,
      list,
    };
  });
}

function takeMissing(failures: Set<Deviation>, tallies: Map<string, Tally>): Group[] {
  const isMissing = (label: string) => {
    const { works = 0, of = 0 } = tallies.get(label) ?? {};
    return of - works >= MISSING.failures && works <= of * MISSING.share;
  };
  return takeGroups(failures, ({ entry }) => constructsOf(entry).filter(isMissing)).map(([label, list]) => {
    const { works, of } = tallies.get(label)!;
    const passes = works === 0 ? "none" : `only ${thousands(works)}`;
    const detail = `Of the ${thousands(of)} queries that use this syntax and select something, it passes ${passes}.`;
    return {
      kind: "construct",
      title: `${label}: ${works === 0 ? "never" : "hardly ever"} right`,
      detail,
      list,
    };
  });
}

// Each goes with the syntax in it that this library gets wrong most often.
function takeUntraced(failures: Set<Deviation>, tallies: Map<string, Tally>): Group[] {
  const share = (label: string) => {
    const { works = 1, of = 1 } = tallies.get(label) ?? {};
    return works / of;
  };
  const titleOf = ({ entry, cell }: Deviation) => {
    const [weakest = "Other syntax"] = constructsOf(entry).toSorted((a, b) => share(a) - share(b));
    return [`${weakest}: sometimes ${SYMPTOMS[rfcMark(entry.query, cell)]!}`];
  };
  return takeGroups(failures, titleOf).map(([title, list]) => ({
    kind: "untraced",
    title,
    detail:
      list.length > 1
        ? "These share syntax and a symptom, and may have several causes."
        : "No cause was found.",
    list,
  }));
}

function takeAccepted(failures: Set<Deviation>): Group[] {
  const titlesOf = ({ entry: { query }, cell }: Deviation) => {
    if (rfcMark(query, cell) === "fault") return [`Invalid queries: ${SYMPTOMS.fault!}`];
    const [extension] = query.features.flatMap((id) => (id.startsWith("ext-") && FEATURES[id]?.label) || []);
    return [
      extension
        ? `Accepted beyond the RFC: ${extension.toLowerCase()}`
        : `Accepted against section ${query.rfc.valid || query.rfc.section}`,
    ];
  };
  return takeGroups(failures, titlesOf).map(([title, list]) => ({
    kind: "accepted",
    title,
    detail: "The RFC asks for an error.",
    list,
  }));
}

// A query that passes in another spelling, or in the wrong order, shows that the syntax is there.
function constructTallies(queries: readonly SiteQuery[], id: string): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  for (const entry of queries) {
    const { query } = entry;
    const cell = cellOf(query, id);
    if (!selectsNodes(query) || !isJudged(cell)) continue;
    for (const label of constructsOf(entry)) {
      const tally = tallies.get(label) ?? tallies.set(label, { works: 0, of: 0 }).get(label)!;
      tally.of++;
      if (cell.rfc !== "fail" || cell.respelled) tally.works++;
    }
  }
  return tallies;
}

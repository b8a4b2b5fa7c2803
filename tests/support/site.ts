import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { renderSite } from "../../reports/index.ts";
import { compare } from "../../runner/results/compare/compare.ts";
import type { NamedQuery, Query } from "../../runner/corpus/query.ts";
import type { Outcome } from "../../runner/core/formats/outcome.ts";
import type { Implementation, Results, Skipped } from "../../runner/core/formats/results.ts";
import type { RfcAnswer } from "../../runner/core/formats/rfc.ts";
import { judge, prepareDocument } from "../../runner/judge/index.ts";

/** A query with made-up outcomes by library id, `*` standing for the rest. A library without one follows the RFC. */
export type Case = Pick<NamedQuery, "id" | "selector"> &
  Partial<NamedQuery> & { outcomes?: Record<string, Outcome> };

export const MARKUP = `</script></noscript></pre><img src=x onerror=alert(1)>"'&amp;`;
export const REJECTED: Outcome = { kind: "syntax-error", message: "unexpected token" };

export function nodes(...values: unknown[]): Outcome & { kind: "values" } {
  return { kind: "values", values: values.map((value) => JSON.stringify(value)) };
}

/** A made-up library. Its id is `<language>-<name>`. */
export function library(id: string, rest: Partial<Implementation> = {}): Implementation {
  const [language, name] = id.split("-") as [string, string];
  return { id, language, name, version: "1.0.0", votes: true, ...rest };
}

const LIBRARIES = [
  library("go-exact", {
    orderProfile: {
      descent: "breadth-first",
      negativeStep: "reverses",
      members: "sorted",
      deterministic: true,
    },
  }),
  library("go-usual"),
  library("ruby-common"),
  library("ruby-typical"),
  library("perl-plain"),
  library("perl-sloppy", { note: MARKUP, homepage: "javascript:alert(1)" }),
  library("perl-quitter", { votes: false, gaveUp: "too many timeouts" }),
];
const NOT_RUN: Record<string, Outcome> = { "perl-quitter": { kind: "not-run" } };

const CASES: Case[] = [
  {
    id: "name",
    topic: "names",
    selector: "$.a",
    document: '{"a": 1, "b": [2]}',
    outcomes: {
      "go-exact": { ...nodes(1), paths: ["$['a']"] },
      "go-usual": { ...nodes(1), paths: ["$.a"] },
      "perl-sloppy": { ...nodes(1), paths: ["$['b']"] },
    },
  },
  {
    id: "missing",
    topic: "names",
    selector: "$.b",
    document: "{}",
    outcomes: {
      "ruby-common": { kind: "not-found" },
      "perl-plain": { kind: "ambiguous", readings: [nodes(null), { kind: "not-found" }] },
    },
  },
  {
    id: "slice",
    selector: "$[0:2]",
    outcomes: { "perl-sloppy": nodes(2, 3), "perl-quitter": { kind: "timeout" } },
  },
  {
    id: "reverse",
    selector: "$[::-1]",
    expected: { source: "cts", answers: [nodes(3, 2, 1)], ordered: true },
    outcomes: { "perl-sloppy": nodes(1, 2, 3), ...NOT_RUN },
  },
  {
    id: "split",
    selector: "$[-1]",
    outcomes: { "ruby-common": nodes(), "ruby-typical": nodes(), "perl-sloppy": REJECTED, ...NOT_RUN },
  },
  {
    id: "lenient",
    selector: "$.[0]",
    tags: ["ext-dot-bracket"],
    expected: { source: "json-path-comparison", answers: [nodes(1)], ordered: true },
    outcomes: { "*": nodes(1), "go-exact": REJECTED, ...NOT_RUN },
  },
  {
    id: MARKUP,
    topic: MARKUP,
    title: MARKUP,
    note: MARKUP,
    selector: `$[${JSON.stringify(MARKUP)}]`,
    document: JSON.stringify({ [MARKUP]: MARKUP }),
    outcomes: { "perl-sloppy": { kind: "runtime-error", message: MARKUP }, ...NOT_RUN },
  },
];

/** Results that the real comparison makes from made-up outcomes. */
export function resultsOf(cases = CASES, libraries = LIBRARIES, skipped: Skipped[] = []): Results {
  const queries = cases.map(({ outcomes, ...query }) => ({ topic: "arrays", document: "[1,2,3]", ...query }));
  const columns = libraries.map((implementation) => ({
    implementation,
    outcomes: cases.map(
      ({ outcomes }, at) => outcomes?.[implementation.id] ?? outcomes?.["*"] ?? rightOutcome(queries[at]!),
    ),
  }));
  return compare(queries, columns, skipped);
}

/** The site's files by path. */
export function filesOf(results: Results): Map<string, string> {
  const textOf = (content: Iterable<string>) =>
    typeof content === "string" ? content : [...content].join("");
  return new Map([...renderSite(results)].map(({ path, content }) => [path, textOf(content)]));
}

/** Writes the site to a folder that lasts until the file's tests end. */
export function writtenSite(results: Results): { folder: string; url: (path: string) => string } {
  const folder = mkdtempSync(join(tmpdir(), "site-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of filesOf(results)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return { folder, url: (path) => `${pathToFileURL(folder)}/${path}` };
}

const answers = new Map<string, RfcAnswer>();

/** What a library that follows the RFC gives. */
export function rightOutcome({ selector, document }: Query): Outcome {
  const key = `${selector}\0${document}`;
  if (!answers.has(key)) answers.set(key, judge(selector, prepareDocument(document)).answer);
  const answer = answers.get(key)!;
  return answer.valid ? { kind: "values", values: [...(answer.values ?? [])] } : REJECTED;
}

import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { runStage } from "../../adapters/reuse/stages.ts";
import { digestOf, digestOfFixed } from "../../core/digest.ts";
import type { Results } from "../../core/formats/results.ts";
import { packagePath } from "../../core/package-root.ts";
import { type Checksums, hasChecksums, withChecksums } from "../../core/site-folder/checksums.ts";
import { replaceSite } from "../../core/site-folder/replace.ts";
import type { NamedQuery } from "../../corpus/query.ts";
import type { Column } from "../../results/compare/compare.ts";
import { compared, type RunOutcomes, type Settings } from "../pipeline.ts";
import { browserLibraries, type BrowserSettings } from "./browser-libraries.ts";
import { KeptPages } from "./kept-pages.ts";
import { savedBesideResults } from "./saved.ts";

/** The folders from which pages take their templates, styles and scripts. */
const PAGE_SOURCES = ["reports/templates", "reports/styles", "dist/browser"];

/** What a command says of the results. `style` is whatever else its lines depend on, such as colour. */
export interface Summary {
  linesOf(results: Results): string[];
  style: unknown;
}

/**
 * Compares a run's outcomes, writes their site to a folder, and gives their summary. If the folder already holds the site
 * of the very same outcomes, nothing is compared or rendered. Otherwise each query's page is rendered only if it could differ.
 */
export async function writeRunSite(
  queries: readonly NamedQuery[],
  outcomes: RunOutcomes,
  folder: string,
  summary: Summary,
  settings: Settings & BrowserSettings,
): Promise<string[]> {
  const { columns, skipped, support } = outcomes;
  const saved = savedBesideResults(folder);
  const rows = columns.map(({ implementation }) => implementation);
  const browser = await browserLibraries(rows, settings);
  const answers = [digestOfFixed(queries), columns.map(digestOfColumn), skipped, support];
  const sources = pageSources();
  const { lines } = await runStage(
    {
      inputs: ["site", resolve(folder), ...answers, saved, browser.libraries, sources, summary.style],
      async work() {
        const results = compared(queries, outcomes, settings);
        settings.progress?.status("Writing the site");
        const { siteFiles } = await import("./publish.ts");
        const checksums: Checksums = new Map();
        // A page's header links to the sections that the site has.
        const sections = [skipped, support !== undefined, saved.speed !== undefined];
        const pages = new KeptPages(folder, queries, columns, [sources, sections], settings);
        const files = siteFiles({ ...saved, results }, browser, pages.pageOf);
        await replaceSite(folder, withChecksums(files, checksums));
        pages.save(checksums);
        return { checksums, lines: summary.linesOf(results) };
      },
      stillHolds: ({ checksums }) => hasChecksums(folder, checksums),
    },
    settings,
  );
  return lines;
}

function digestOfColumn({ implementation, outcomes, varying, respellings }: Column): string {
  return digestOf([implementation, digestOfFixed(outcomes), varying, respellings]);
}

function pageSources(): string {
  const paths = PAGE_SOURCES.flatMap((folder) =>
    readdirSync(packagePath(folder)).map((name) => packagePath(folder, name)),
  );
  return digestOf(paths.map((path) => [path, readFileSync(path, "utf8")]));
}

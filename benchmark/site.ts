import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { launchChromium } from "../tests/support/chromium.ts";
import type { Benchmark } from "./benchmark.ts";

interface SiteMeasures {
  /** The overview with its style sheet and script, uncompressed. */
  overviewBytes: number;
  /** From the start of navigation until the matrix's first rows are painted and its filters work. */
  matrixUsableMs: number;
  /** From a change to a control until the next frame is painted, for the slowest kind of filter. */
  filterMs: number;
  /** The same for each kind. */
  filters: Record<string, number>;
}

/** Each kind of filter, as a statement that changes a control on the page. */
const FILTERS = {
  search: `type("[name=q]", "a")`,
  view: `click("[name=view]:not(:checked)")`,
  language: `pick("[name=language]")`,
  library: `click("[name=library]")`,
  feature: `type("[name=feature]", "filter")`,
  "no consensus": `click("[value=no-consensus]")`,
  contradicts: `click("[value=contradicts]")`,
  deviations: `click("[value=deviations]")`,
};

// These run in the page. A task queued in a frame's callback runs once that frame is painted.
const HELPERS = `
  window.painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))));
  window.click = (selector) => document.querySelector(selector).click();
  window.type = (selector, value) => {
    const control = document.querySelector(selector);
    control.value = value;
    control.dispatchEvent(new Event("input", { bubbles: true }));
  };
  window.pick = (selector) => type(selector, document.querySelector(selector).options[1].value);
  window.usable = new Promise((done) => addEventListener("DOMContentLoaded", () => done(painted())));
`;

/** Measures a written site in Chromium at 1440 × 900. Each time is the median of `rounds` fresh pages. */
async function measureSite(folder: string, rounds = 5): Promise<SiteMeasures> {
  const overview = ["index.html", "assets/site.css", "assets/site.js"];
  const overviewBytes = overview.reduce((sum, path) => sum + statSync(join(folder, path)).size, 0);
  const browser = await launchChromium();
  try {
    const samples: Sample[] = [];
    for (let round = 0; round < rounds; round++) samples.push(await sample(browser, folder));
    const medians = Object.keys(FILTERS).map((name) => [
      name,
      median(samples.map(({ filters }) => filters[name]!)),
    ]);
    const filters = Object.fromEntries(medians) as Record<string, number>;
    const matrixUsableMs = median(samples.map(({ usable }) => usable));
    return { overviewBytes, matrixUsableMs, filterMs: Math.max(...Object.values(filters)), filters };
  } finally {
    await browser.close();
  }
}

interface Sample {
  usable: number;
  filters: Record<string, number>;
}

async function sample(browser: Browser, folder: string): Promise<Sample> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(HELPERS);
  await page.goto(pathToFileURL(resolve(folder, "matrix.html")).href);
  const usable = await page.evaluate<number>("usable");
  if ((await page.locator(".matrix a.query").count()) === 0) throw new Error("The matrix drew no rows");
  const filters: Record<string, number> = {};
  for (const [name, change] of Object.entries(FILTERS)) {
    filters[name] = await timeOf(page, change);
    await page.click("[type=reset]");
    await page.waitForFunction("location.search === ''");
    await page.evaluate("painted()");
  }
  await page.close();
  return { usable, filters };
}

function timeOf(page: Page, change: string): Promise<number> {
  return page.evaluate(`(async () => {
    const start = performance.now();
    ${change};
    return (await painted()) - start;
  })()`);
}

function median(values: number[]): number {
  return Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]!);
}

/** The site of a full run, in Chromium. */
export async function site(benchmark: Benchmark): Promise<void> {
  const { figures } = benchmark;
  const folder = (await benchmark.fullRun()).site;
  const measures = await measureSite(folder).catch((error: Error) =>
    figures.note("site", `not measured: ${error.message}`),
  );
  if (!measures) return;
  figures.amount("site: overview", measures.overviewBytes / 1000, 300, "kB", "with styles and script");
  figures.amount("site: matrix usable", measures.matrixUsableMs, 1000, "ms");
  figures.amount("site: filter applied", measures.filterMs, 100, "ms", "the slowest kind");
}

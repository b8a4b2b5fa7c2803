import type { ReadyAdapter, Skip } from "../../adapters/adapter.ts";
import { prepareAdapters } from "../../adapters/prepare.ts";
import { Shelf } from "../../adapters/record/shelf.ts";
import { select } from "../../adapters/select.ts";
import { InputError } from "../../core/errors.ts";
import type { Results } from "../../core/formats/results.ts";
import { type Progress, SILENT } from "../../core/progress.ts";
import { loadQueries } from "../../corpus/load.ts";
import type { NamedQuery } from "../../corpus/query.ts";
import { adaptersToRun, askPrepared, compared, jobsOf, reportSkips, toolsAmong } from "../pipeline.ts";
import { askLibraries, RUN_SETTINGS, type RunOutcomes, type Settings } from "../pipeline.ts";
import { liveDifferences } from "./live-differences.ts";
import { Replays } from "./replays.ts";
import { listed } from "./words.ts";

export interface RecordSettings extends Settings {
  /**
   * Whether the bundled libraries that do not run here come from the record. By default they do, unless `only` or other
   * queries are given.
   */
  recorded?: boolean;
}

/** What `run` does: every library that can run here is run, and the record answers for the others. */
export async function runWithRecord(
  queries: readonly NamedQuery[],
  settings: RecordSettings,
): Promise<Results> {
  return compared(queries, await askWithRecord(queries, settings), settings);
}

/** The same, before any comparing. */
export async function askWithRecord(
  queries: readonly NamedQuery[],
  settings: RecordSettings,
): Promise<RunOutcomes> {
  const { bundledSelectors, only = [], progress = SILENT } = settings;
  if (settings.recorded === false || !(bundledSelectors || settings.recorded))
    return askLibraries(queries, settings, true);

  const adapters = await adaptersToRun(settings);
  const { ready, skipped } = await prepareAdapters(adapters, jobsOf(settings), progress, settings);
  const shelf = new Shelf();
  const replays = new Replays(shelf, progress);
  const wanted = (settings.recorded ?? only.length === 0) ? rowsToFill(shelf, ready, skipped, settings) : [];
  const recorded = replays.answering(wanted, queries);
  reportSkips(skipped, ready.length + recorded.length, settings);
  if (recorded.length > 0)
    progress.warn(`The record answers for ${listed(recorded.map(({ id }) => id))}, which do not run here.`);

  const prepared = {
    ready: [...ready, ...recorded],
    skipped: skipped.filter(({ id }) => !recorded.some((row) => row.id === id)),
    tools: toolsAmong(adapters),
  };
  const outcomes = await askPrepared(prepared, queries, { ...settings, through: replays.through }, true);
  replays.warnOfGaps();
  if (bundledSelectors)
    for (const line of liveDifferences(outcomes.columns, queries, replays)) progress.warn(line);
  return outcomes;
}

/** The bundled corpus, answered by the record alone. No library is built or started. */
export async function recordedResults(
  progress: Progress,
  support: boolean = RUN_SETTINGS.support,
): Promise<Results> {
  const queries = await loadQueries({ paths: [] });
  const shelf = new Shelf();
  const replays = new Replays(shelf, progress);
  const ready = replays.answering(shelf.rows, queries);
  if (ready.length === 0)
    throw new InputError("the record has no answers that can be used; `run` makes new results");
  const settings = { ...RUN_SETTINGS, support, bundledSelectors: true, progress, through: replays.through };
  const skipped = shelf.rows
    .filter((row) => !ready.includes(row))
    .map(({ id }) => ({ id, reason: "the record has no answers for it that can be used" }));
  const tools = toolsAmong(shelf.rows);
  const outcomes = await askPrepared({ ready, skipped, tools }, queries, settings, true);
  replays.warnOfGaps();
  return compared(queries, outcomes, settings);
}

// A library whose build failed is left out, since recorded answers would hide the failure.
function rowsToFill(
  shelf: Shelf,
  ready: ReadyAdapter[],
  skipped: Skip[],
  settings: Settings,
): ReadyAdapter[] {
  const { modes, tools, bundledSelectors, only } = settings;
  const asked = [{ modes, tools }, ...(only?.length ? [settings] : [])].flatMap(
    (one) => select(one).adapters,
  );
  const ids = new Set(asked.map(({ id }) => id));
  for (const { id } of [...ready, ...skipped.filter(({ failed }) => failed)]) ids.delete(id);
  // A tool was recorded with our selectors in its own writing, and a user's selectors must run as they were typed.
  return shelf.rows.filter(({ id, tool }) => ids.has(id) && (bundledSelectors || !tool));
}

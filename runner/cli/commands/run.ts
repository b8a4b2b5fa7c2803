import { runStage } from "../../adapters/reuse/stages.ts";
import type { Keep } from "../../corpus/kept-entries.ts";
import { loadQueries } from "../../corpus/load.ts";
import { RUN_SETTINGS } from "../../commands/pipeline.ts";
import { askWithRecord } from "../../commands/record/run.ts";
import { checkSite } from "../../commands/site/saved.ts";
import { type QueryFlags, type SettingFlags, settingsOf, sourcesOf } from "../options.ts";
import { publish, publishRun, type SiteFlags } from "../publish.ts";
import { limitHeapGrowth, optimiseLess } from "../tuning.ts";

export type RunFlags = SettingFlags & QueryFlags & SiteFlags & RecordFlags;

type RecordFlags = Partial<Record<"recorded" | "withRecorded" | "record" | "checkRecord", boolean>>;

/** `onLoaded` is told which query files and documents were read. */
export async function run(flags: RunFlags, onLoaded?: (inputs: string[]) => Promise<void>): Promise<void> {
  optimiseLess();
  const inputs: string[] = [];
  const keep: Keep = (inputs, work) => runStage({ inputs, work }, { ...RUN_SETTINGS, fresh: flags.fresh });
  const queries = await loadQueries({ ...sourcesOf(flags), inputs, keep }).finally(() => onLoaded?.(inputs));
  if (!flags.checkRecord) checkSite(flags.out, "results", inputs);
  limitHeapGrowth(queries.length);
  const { modes, fresh } = flags;
  const tools = flags.tools && !flags.queries;
  const settings = {
    ...RUN_SETTINGS,
    ...settingsOf(flags),
    modes,
    tools,
    fresh,
    bundledSelectors: !flags.queries,
  };
  if (flags.checkRecord) {
    const { checkRecord } = await import("../../commands/record/check.ts");
    return (await import("./run-check-record.ts")).reportCheck(await checkRecord(queries, settings));
  }
  // Commander sets `recorded` to true unless --no-recorded is given.
  const recorded = flags.recorded === false ? false : flags.withRecorded;
  if (flags.record) {
    const { runAndRecord } = await import("../../commands/record/write.ts");
    return publish({ results: await runAndRecord(queries, settings) }, flags);
  }
  const outcomes = await askWithRecord(queries, { ...settings, recorded });
  await publishRun(queries, outcomes, settings, flags);
}

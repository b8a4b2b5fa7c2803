import { loadQueries } from "../../corpus/load.ts";
import { RUN_SETTINGS, runQueries } from "../../commands/pipeline.ts";
import { checkSite } from "../../commands/site/saved.ts";
import { type QueryFlags, type SettingFlags, settingsOf, sourcesOf } from "../options.ts";
import { publish, type SiteFlags } from "../publish.ts";

export async function run(flags: SettingFlags & QueryFlags & SiteFlags): Promise<void> {
  const inputs: string[] = [];
  const queries = await loadQueries({ ...sourcesOf(flags), inputs });
  checkSite(flags.out, "results", inputs);
  await publish(
    {
      results: await runQueries(queries, {
        ...RUN_SETTINGS,
        ...settingsOf(flags),
        modes: flags.modes,
        bundledSelectors: !flags.queries,
        fresh: flags.fresh,
      }),
    },
    flags,
  );
}

import { differencesOf } from "../../../reports/analysis/differences.ts";
import { requireId } from "../../adapters/select.ts";
import { loadQueries } from "../../corpus/load.ts";
import { InputError } from "../../core/errors.ts";
import { runQueries } from "../../commands/pipeline.ts";
import { type QueryFlags, type SettingFlags, settingsOf, sourcesOf } from "../options.ts";
import { EXIT, print } from "../terminal.ts";
import { type Diff, diffJson, diffMarkdown, diffText } from "../views/diff.ts";

interface Flags extends SettingFlags, QueryFlags {
  json?: boolean;
  markdown?: boolean;
}

export async function diff(first: string, second: string, flags: Flags): Promise<void> {
  const only = [first, second];
  for (const id of only) requireId(id, flags.implementations);
  const results = await runQueries(await loadQueries(sourcesOf(flags)), {
    ...settingsOf(flags),
    only,
    bundledSelectors: !flags.queries,
  });
  const [a, b] = only.map((id) => results.implementations.find((implementation) => implementation.id === id));
  if (!a || !b) throw new InputError(`${a ? second : first} could not run, so there is nothing to compare`);

  const notRun = results.queries.filter((query) => only.some((id) => query.results[id]!.kind === "not-run"));
  const found: Diff = {
    a,
    b,
    total: results.queries.length,
    notRun: notRun.map(({ id }) => id),
    differences: differencesOf(results, a.id, b.id),
  };
  print(flags.json ? diffJson(found) : flags.markdown ? diffMarkdown(found) : diffText(found));
  if (found.differences.length > 0) process.exitCode = EXIT.finding;
}

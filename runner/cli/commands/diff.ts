import type { Findings } from "../../../reports/analysis/differences.ts";
import { requireId } from "../../adapters/select.ts";
import { loadQueries } from "../../corpus/load.ts";
import { InputError } from "../../core/errors.ts";
import { diffLibraries } from "../../commands/diff.ts";
import { type QueryFlags, type SettingFlags, settingsOf, sourcesOf } from "../options.ts";
import { EXIT, print } from "../terminal.ts";
import { optimiseLess } from "../tuning.ts";
import { diffJson } from "../views/diff/json.ts";
import { diffMarkdown } from "../views/diff/markdown.ts";
import { diffText } from "../views/diff/text.ts";

interface Flags extends SettingFlags, QueryFlags {
  exact?: boolean;
  json?: boolean;
  markdown?: boolean;
}

export async function diff(first: string, second: string, flags: Flags): Promise<void> {
  optimiseLess();
  for (const id of [first, second]) requireId(id, flags.implementations);
  const found = await diffLibraries([first, second], await loadQueries(sourcesOf(flags)), {
    ...settingsOf(flags),
    bundledSelectors: !flags.queries,
    paths: Boolean(flags.json || flags.exact),
  });
  print(flags.json ? diffJson(found) : (flags.markdown ? diffMarkdown : diffText)(found, flags.exact));

  if (!found.anyAnswered)
    throw new InputError("neither library answered any query, so there is nothing to compare");
  if (found.differences.length > 0 || (flags.exact && !isExact(found))) process.exitCode = EXIT.finding;
}

// A query that both reject counts as unchanged: a program gets an error before and after. After two timeouts or two
// crashes, nobody knows what it would get.
function isExact({ formChanges, pathChanges, notCompared }: Findings): boolean {
  return (
    formChanges.length + pathChanges.length === 0 &&
    notCompared.every(({ reason }) => reason === "both-reject")
  );
}

import { findDifferences, type Findings, isAnswer } from "../../../reports/analysis/differences.ts";
import { requireId } from "../../adapters/select.ts";
import { loadQueries } from "../../corpus/load.ts";
import { InputError } from "../../core/errors.ts";
import { runQueries } from "../../commands/pipeline.ts";
import { type QueryFlags, type SettingFlags, settingsOf, sourcesOf } from "../options.ts";
import { EXIT, print } from "../terminal.ts";
import { diffJson } from "../views/diff/json.ts";
import { diffMarkdown } from "../views/diff/markdown.ts";
import { diffText } from "../views/diff/text.ts";

interface Flags extends SettingFlags, QueryFlags {
  exact?: boolean;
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

  const findings = findDifferences(results, a.id, b.id);
  const view = flags.json ? diffJson : flags.markdown ? diffMarkdown : diffText;
  print(view({ a, b, total: results.queries.length, ...findings }));

  if (!results.queries.some((query) => Object.values(query.results).some(isAnswer)))
    throw new InputError("neither library answered any query, so there is nothing to compare");
  if (findings.differences.length > 0 || (flags.exact && !isExact(findings))) process.exitCode = EXIT.finding;
}

// A query that both reject gives a program an error before and after. A timeout or a crash shows nothing.
function isExact({ formChanges, notCompared }: Findings): boolean {
  return formChanges.length === 0 && notCompared.every(({ reason }) => reason === "both-reject");
}

import { existsSync, statSync } from "node:fs";
import { counted } from "../../../reports/text/numbers.ts";
import { visible } from "../../../reports/text/visible.ts";
import { requireId } from "../../adapters/select.ts";
import { changesSince, isFailure } from "../../results/baseline/changes.ts";
import { readBaseline, writeBaseline } from "../../results/baseline/file.ts";
import { baselineOf, withoutVersion } from "../../results/baseline/record.ts";
import { loadQueries } from "../../corpus/load.ts";
import type { Baseline } from "../../core/formats/baseline.ts";
import { InputError } from "../../core/errors.ts";
import { runQueries } from "../../commands/pipeline.ts";
import { encodeResults } from "../../results/write.ts";
import { type QueryFlags, type SettingFlags, settingsOf, sourcesOf } from "../options.ts";
import { EXIT, print } from "../terminal.ts";
import { changesJson, changesText } from "../views/check.ts";

interface Flags extends SettingFlags, QueryFlags {
  baseline: string;
  update?: boolean;
  json?: boolean;
}

export async function check(id: string, flags: Flags): Promise<void> {
  requireId(id, flags.implementations);
  const baseline = recorded(id, flags);
  const results = await runQueries(await loadQueries(sourcesOf(flags)), {
    ...settingsOf(flags),
    only: [id],
    bundledSelectors: !flags.queries,
  });
  const current = baselineOf(results);
  if (flags.update) {
    if (results.implementations[0]!.gaveUp)
      throw new InputError(`${id} was given up on, so nothing was recorded`);
    return update(current, flags);
  }

  const changes = changesSince(baseline!, current);
  if (changes.compared === 0) {
    throw new InputError(
      `${flags.baseline}: holds none of these queries. Give the --queries that it was recorded with, or add --update.`,
    );
  }
  print(flags.json ? changesJson(changes, current) : changesText(changes, results));
  if (changes.regressions.length > 0) process.exitCode = EXIT.finding;
}

// It is read for --update too, so that a mistyped path never replaces another kind of file.
function recorded(id: string, { baseline: path, update: updating }: Flags): Baseline | undefined {
  if (!existsSync(path) || (updating && statSync(path).size === 0)) {
    if (updating) return undefined;
    throw new InputError(`${path}: no such file. Add --update to record a baseline.`);
  }
  const baseline = readBaseline(path);
  if (baseline.implementation === withoutVersion(id)) return baseline;
  throw new InputError(`${path}: is the baseline of ${baseline.implementation}, not of ${id}`);
}

function update(current: Baseline, { baseline: path, json }: Flags): void {
  writeBaseline(path, current);
  const { implementation, version, queries } = current;
  const knownFailures = queries.filter(isFailure).length;
  if (json) return print(encodeResults({ implementation, version, recorded: queries.length, knownFailures }));
  const what = `${counted(queries.length, "query", "queries")}, ${counted(knownFailures, "known failure")}`;
  print(visible(`Recorded ${implementation} ${version} in ${path}: ${what}.`));
}

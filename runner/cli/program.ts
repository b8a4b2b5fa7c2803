import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { visible } from "../../reports/text/visible.ts";
import { defineAdapter } from "./flags/adapter.ts";
import { defineBench } from "./flags/bench.ts";
import { defineCache } from "./flags/cache.ts";
import { defineCheck } from "./flags/check.ts";
import { defineDiff } from "./flags/diff.ts";
import { defineDiscover } from "./flags/discover.ts";
import { defineHistory } from "./flags/history.ts";
import { defineList } from "./flags/list.ts";
import { defineMigrate } from "./flags/migrate.ts";
import { defineQuery } from "./flags/query.ts";
import { defineReport } from "./flags/report.ts";
import { defineRun } from "./flags/run.ts";
import { defineServe } from "./flags/serve.ts";
import { defineTranslate } from "./flags/translate.ts";
import { examples } from "./usage.ts";

const EXIT_CODES = "\nExit codes: 0 done, 1 a finding, 2 bad usage or input.";

/** The commands and their flags. Each command's code is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command("jsonpath-compare")
    .description("Compare JSONPath libraries with each other and with RFC 9535.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.split("\n").map(visible).join("\n")) })
    .showHelpAfterError("Add --help for usage and an example.")
    .addHelpText("after", `${examples("run", "query '$..price' store.json")}\n${EXIT_CODES}`);

  defineRun(program);
  defineReport(program);
  defineQuery(program);
  defineDiff(program);
  defineTranslate(program);
  defineMigrate(program);
  defineCheck(program);
  defineHistory(program);
  defineServe(program);
  defineBench(program);
  defineDiscover(program);
  defineList(program);
  defineCache(program);
  defineAdapter(program);
  return program;
}

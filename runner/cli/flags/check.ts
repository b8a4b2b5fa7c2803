import type { Command } from "commander";
import { withAdapters, withLimits, withQueries } from "../options.ts";
import { define, examples } from "../usage.ts";

export function defineCheck(program: Command): void {
  withLimits(
    withAdapters(withQueries(define(program, "check", "fail if a library has regressed against the RFC"))),
  )
    .argument("<id>", "the library: ID or ID@VERSION")
    .requiredOption("--baseline <file>", "its recorded answers")
    .option("--update", "record the baseline")
    .option("--json", "print JSON")
    .addHelpText(
      "after",
      examples("check ID --baseline baseline.json --update", "check ID --baseline baseline.json"),
    )
    .action(async (id, flags) => (await import("../commands/check.ts")).check(id, flags));
}

import type { Command } from "commander";
import { withOnly } from "../options.ts";
import { define, examples } from "../usage.ts";

export function defineList(program: Command): void {
  withOnly(define(program, "list", "show each adapter and whether it can run here"))
    .option("--json", "print JSON")
    .addHelpText("after", examples("list --only python"))
    .action(async (flags) => (await import("../commands/list.ts")).list(flags));
}

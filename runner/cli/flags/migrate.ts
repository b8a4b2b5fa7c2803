import { type Command, Option } from "commander";
import { append, appendList, withAdapters, withLimits } from "../options.ts";
import { define, examples } from "../usage.ts";

export function defineMigrate(program: Command): void {
  withLimits(
    withAdapters(
      define(program, "migrate", "find a project's selectors, and rewrite them for another library")
        .argument("<path...>", "files and folders: rulesets, manifests, source code or selector lists")
        .requiredOption("--from <id>", "the library that they were written for, or rfc9535")
        .requiredOption(
          "--to <list>",
          "the libraries in which they must work, or rfc9535, comma-separated",
          appendList,
        )
        .option(
          "--document <file>",
          "a JSON or YAML document of yours, tried as well as those that are made (repeatable)",
          append,
        )
        .option(
          "--exclude <pattern>",
          "pass over these paths in folders, as .gitignore does (repeatable)",
          append,
        )
        .option("--write", "make the rewrites in the files")
        .option("--allow-reorder", "include the rewrites that may change the order of the nodes")
        .option("--json", "print JSON")
        .addOption(new Option("--markdown", "print Markdown for a pull request").conflicts("json"))
        .addOption(new Option("--diff", "print only a patch, for git apply").conflicts(["json", "markdown"])),
    ),
  )
    .addHelpText(
      "after",
      examples(
        "migrate .spectral.yaml --from OLD-ID --to rfc9535",
        "migrate src --from OLD-ID --to NEW-ID --write",
      ),
    )
    .action(async (paths, flags) => (await import("../commands/migrate.ts")).migrate(paths, flags));
}

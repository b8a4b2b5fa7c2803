import { readFileSync } from "node:fs";
import { packagePath } from "../../runner/core/package-root.ts";

/** A page's code blocks. One that follows a line such as `name.json`: is the content of that file. */
export function blocksOf(page: string, section?: string) {
  const whole = readFileSync(packagePath(page), "utf8");
  const text = section ? whole.split(/^## /m).find((part) => part.startsWith(`${section}\n`))! : whole;
  return [...text.matchAll(/(?:^`(\S+)`:\n\n)?^```(\w*)\n([^]*?)^```$/gm)].map(
    ([, file, language, code]) => ({
      file,
      language,
      code: code!,
    }),
  );
}

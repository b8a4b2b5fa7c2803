import { pathToFileURL } from "node:url";
import { packagePath } from "../../runner/core/package-root.ts";
import { fakeAdapter, workspace } from "./commands.ts";

const PRELUDE = `import { judgeQuery } from ${JSON.stringify(pathToFileURL(packagePath("dist/index.js")).href)};`;

/** An adapter around the judge. `fault` runs first: it may change `rfc`, or return a reply of its own. */
export function judgeAdapter(id: string, fault = "", manifest: object = {}, prelude = "") {
  const body = `
    let rfc = judgeQuery(selector, document);
    const rejection = { kind: "syntax-error" };
    const bare = selector.replace(/'(?:\\\\.|[^'\\\\])*'|"(?:\\\\.|[^"\\\\])*"/gs, "''");
    ${fault}
    if (!rfc.valid) return rejection;
    return '{"id":' + id + ',"kind":"values","values":[' + rfc.values + '],"paths":' + JSON.stringify(rfc.paths) + "}";`;
  return fakeAdapter(id, body, manifest, PRELUDE + prelude);
}

/** A folder of adapters, and a way to search them that gives the JSON summary and each search's findings. */
export function searchable(files: Record<string, string>) {
  const space = workspace(files);
  const line = (flags: string) => `discover --implementations adapters ${flags}`;
  return {
    ...space,
    line,
    async discover(flags: string) {
      const { stdout, stderr, exitCode } = await space.run(line(`--json ${flags}`));
      if (exitCode !== 0) throw new Error(stderr);
      const summary = JSON.parse(stdout);
      const [search] = summary.searches;
      const cases: string[] = search.findings.map(
        (one: Record<string, string>) => `${one.symptom} ${one.selector}`,
      );
      return { summary, search, cases };
    },
  };
}

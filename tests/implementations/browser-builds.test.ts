import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readResults } from "../../runner/results/read.ts";
import { describeInBrowser } from "../support/browser.ts";
import { BUNDLED, command } from "../support/commands.ts";
import { describeFull } from "../support/full.ts";
import { answered, differencesFromNative } from "../support/playground.ts";
import { folderWith } from "../support/query-files.ts";
import { serveFolder } from "../support/static-site.ts";

async function siteWith(flags: string) {
  const folder = join(folderWith({}), "site");
  const { exitCode, stderr } = await command(["run", "--out", folder, ...flags.split(" ")]);
  expect(exitCode, stderr).toBe(0);
  expect(stderr).not.toContain("The playground lacks");
  const server = await serveFolder(folder);
  onTestFinished(server.close);
  return { url: server.url("playground.html"), results: readResults(join(folder, "results.json")) };
}

describeInBrowser("the browser builds give the corpus's native outcomes", (open) => {
  test("for the libraries that need only Node", async () => {
    const { url, results } = await siteWith(`--only ${BUNDLED},javascript-jsonpath-plus+no-eval`);
    const none = Object.fromEntries(results.implementations.map(({ id }) => [id, []]));
    expect(await differencesFromNative(await open(url), results)).toEqual(none);
  });

  describeFull("with WebAssembly", () => {
    test("for at least 20 libraries in four languages, which all answer in the page", async () => {
      const { url, results } = await siteWith("--only javascript,python,go,rust --wasm --install");
      const page = await open(url);
      const differences = await differencesFromNative(page, results);
      expect(Object.entries(differences).filter(([, cells]) => cells.length > 0)).toEqual([]);
      const plain = results.implementations.filter(({ id, mode }) => id in differences && !mode);
      expect(plain.length).toBeGreaterThanOrEqual(20);
      expect(new Set(plain.map(({ language }) => language)).size).toBe(4);

      await page.getByLabel("Selector").fill("$.station");
      for (const language of ["Go", "Python", "Rust"]) await page.getByText(`Load ${language}`).click();
      await answered(page);
      expect(await page.locator("#answers .library").count()).toBe(Object.keys(differences).length);
      expect(await page.locator("#answers").innerText()).not.toContain("Not run");
    });
  });
});

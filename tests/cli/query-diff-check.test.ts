import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createProgram } from "../../runner/cli/program.ts";
import { BUNDLED, command, fakeAdapter, queryFile, workspace } from "../support/commands.ts";

test("every command's help has an example", () => {
  const leaves = (parent) => (parent.commands.length > 0 ? parent.commands.flatMap(leaves) : [parent]);
  const commands = leaves(createProgram());
  expect(commands.length).toBeGreaterThan(5);
  for (const leaf of commands) {
    let help = "";
    leaf.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(new RegExp(`Examples?:\\n +jsonpath-compare (?:\\w+ )?${leaf.name()}`));
  }
});

describe("query", () => {
  const query = (args, input = '{"a":[1,2],"e":[]}') =>
    command(["query", "--only", BUNDLED, "--timeout", "30", ...args], { input });

  test("groups the libraries by answer", async () => {
    const { stdout, exitCode } = await query(["$.a[*]"]);
    expect(exitCode).toBe(0);
    expect(stdout).toMatch(/Consensus +\[1, 2\], 2 nodes \(3 of 3 votes\)/);
    expect(stdout).toMatch(/RFC: pass · consensus\n( {2}javascript-.*\n?){3}$/);
  });

  test("puts a caret under an invalid selector", async () => {
    const [, selector, caret] = (await query(["$.a[01]"])).stdout.split("\n");
    expect(selector.slice(caret.indexOf("^"))).toMatch(/^0?1\]$/);
  });

  test("names the segment at which the result became empty", async () => {
    expect((await query(["$.missing[*]"])).stdout).toContain("became empty at .missing");
    expect((await query(["$.e[*]"])).stdout).toContain("became empty at [*]");
  });

  test.each([
    ["$.a[0]", "exactly-one", 0, "consensus"],
    ["$.b", "at-most-one", 0, "consensus"],
    ["$.b", "exactly-one", 1, "javascript-jsonpath-plus: 0 nodes (none)"],
    ["$.a[*]", "at-most-one", 1, "javascript-jsonpath: 2 nodes (too many)"],
  ])("%s --expect %s exits with %i", async (selector, expected, code, text) => {
    const { exitCode, stdout } = await query([selector, "--expect", expected]);
    expect([exitCode, stdout]).toEqual([code, expect.stringContaining(text)]);
  });

  test("reads a file, and prints the results format", async () => {
    const space = workspace({ "my data.json": Buffer.from('\ufeff{"a\\u0000":1}\r\n', "utf16le") });
    const { stdout } = await space.run([
      "query",
      "--selector-json",
      '"$.*"',
      "my data.json",
      "--only",
      BUNDLED,
      "--json",
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      formatVersion: 1,
      queries: [{ selector: "$.*", rfc: { values: [1] } }],
    });
  });

  test("refuses a malformed document with its place", async () => {
    const { exitCode, stderr } = await query(["$"], '{\n"a":1,\n}');
    expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/standard input:\d:\d+: .*comma/)]);
  });

  test("keeps escape sequences out of the terminal", async () => {
    const space = workspace(
      fakeAdapter("fake-a", 'return { kind: "error", message: "\\x1b[2J\\x9b1m" + selector }'),
    );
    for (const json of [[], ["--json"]]) {
      const args = ["query", "$.\x1b]0;x\x07", "--implementations", "adapters", "--only", "fake", ...json];
      const { stdout } = await space.run(args, { input: '"\u009b"' });
      expect(stdout).toContain("[2J");
      expect(stdout).not.toMatch(/[\x07\x1b\x9b]/);
    }
  });
});

describe("diff", () => {
  const scripted = (answers) => `const found = ${JSON.stringify(answers)}[selector];
    return found === "error" ? { kind: "syntax-error", message: "a|b" } : { kind: "values", values: found ?? [] }`;
  const space = () =>
    workspace({
      ...fakeAdapter(
        "fake-a",
        scripted({ "$[": "error", "$[1]": [2], "$[*]": [1, 2], "$[0]": [9], "$[-1]": [2] }),
      ),
      ...fakeAdapter("fake-b", scripted({ "$[1]": "error", "$[*]": [2, 1], "$[0]": [1], "$[-1]": [2] })),
      "list.txt": "$[\n$[1]\n$[-1]\n$[*]\n$[0]\n",
      "data.json": "[1,2]",
    });
  const FLAGS = "--implementations adapters --queries list.txt --document data.json --timeout 30";

  test("sorts by harm, and says which side the RFC supports", async () => {
    const { stdout, exitCode } = await space().run(`diff fake-a fake-b ${FLAGS} --json`);
    expect(exitCode).toBe(1);
    expect(
      JSON.parse(stdout).differences.map((found) => [found.selector, found.harm, found.rfcSupports]),
    ).toEqual([
      ["$[0]", "values", "b"],
      ["$[*]", "order", "a"],
      ["$[1]", "now-fails", "a"],
      ["$[", "now-accepted", "a"],
    ]);
  });

  test("writes Markdown whose cells hold", async () => {
    const { stdout } = await space().run(`diff fake-a fake-b ${FLAGS} --markdown`);
    const rows = stdout.split("\n").filter((line) => line.startsWith("|"));
    expect(new Set(rows.map((row) => row.split(/(?<!\\)\|/).length))).toEqual(new Set([8]));
    expect(stdout).toContain("## Now accepted (1)");
  });

  test("exits with 0 without differences, and with 2 for a language", async () => {
    const { run } = space();
    expect(await run(`diff fake-a fake-a ${FLAGS}`)).toMatchObject({ exitCode: 0 });
    expect(await run(`diff fake fake-a ${FLAGS}`)).toMatchObject({ exitCode: 2 });
  });

  test("shows a silent change between real libraries", async () => {
    const { run } = workspace({ "q.json": queryFile(["$[-1]"], "[1,2]") });
    const { stdout } = await run(
      "diff javascript-jsonpath-rfc9535 javascript-jsonpath-plus --queries q.json",
    );
    expect(stdout).toMatch(/Silently different values \(1\)[^]*A +\[2\]\n +B +\[\]\n +RFC +supports A/);
  });
});

describe("check", () => {
  function library(answers) {
    const body = `const found = JSON.parse(fs.readFileSync("answers.json"))[selector]; return { kind: "values", values: found ?? [] }`;
    const space = workspace({
      ...fakeAdapter("fake-a", body),
      "q.json": queryFile(Object.keys(answers), "[1,2]"),
    });
    const release = (changes) =>
      writeFileSync(space.path("adapters/fake-a/answers.json"), JSON.stringify({ ...answers, ...changes }));
    release({});
    const check = (flags = "") =>
      space.run(
        `check fake-a --implementations adapters --queries q.json --timeout 30 --baseline base.json ${flags}`.trim(),
      );
    return { ...space, release, check };
  }

  test("only a regression fails; fixes and changed answers are reported", async () => {
    const { check, release, read } = library({ "$[0]": [1], "$[1]": [7], "$[-1]": [7], "$[*]": [1, 2] });
    expect((await check("--update")).stdout).toContain("2 known failures");
    const recorded = read("base.json");
    expect(recorded).toContain('\n    {"id":"q1","rfc":"fail","selector":"$[1]","answer":[7],');
    expect((await check()).exitCode).toBe(0);

    release({ "$[1]": [2], "$[-1]": [8] });
    const better = await check("--json");
    expect(better.exitCode).toBe(0);
    expect(JSON.parse(better.stdout)).toMatchObject({
      regressions: [],
      fixes: [{ id: "q1" }],
      changed: [{ id: "q2" }],
    });

    release({ "$[0]": [], "$[*]": [2, 1] });
    const worse = await check();
    expect([worse.exitCode, worse.stdout]).toEqual([1, expect.stringContaining("Regressions (2)")]);
    expect(read("base.json")).toBe(recorded);
  });

  test("a new query that fails is no regression, but a baseline of other queries is refused", async () => {
    const { check, path } = library({ "$[0]": [1] });
    await check("--update");
    writeFileSync(path("q.json"), queryFile(["$[0]", "$[1]"], "[1,2]"));
    expect(await check()).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining("Not in the baseline: 1 query"),
    });
    writeFileSync(path("q.json"), queryFile(["$[1]"], "[1,2]"));
    expect((await check()).exitCode).toBe(2);
  });

  test("a missing baseline is refused, and --update replaces no other kind of file", async () => {
    const { check, path, read } = library({ "$[0]": [1] });
    expect(await check()).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("--update") });
    writeFileSync(path("base.json"), '{"name":"my package"}');
    expect([(await check("--update")).exitCode, read("base.json")]).toEqual([2, '{"name":"my package"}']);
  });

  test("a real library passes against its own baseline on the bundled corpus", async () => {
    const { run } = workspace();
    await run("check javascript-jsonpath --baseline base.json --update");
    const { exitCode, stdout } = await run("check javascript-jsonpath --baseline base.json");
    expect([exitCode, stdout]).toEqual([
      0,
      expect.stringContaining("0 regressions, 0 fixes, 0 changed answers"),
    ]);
  });
});

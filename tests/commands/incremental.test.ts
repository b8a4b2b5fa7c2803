import * as fs from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import fc from "fast-check";
import { expect, test } from "vitest";
import { packagePath } from "../../runner/core/package-root.ts";
import { fakeAdapter, workspace } from "../support/commands.ts";

// It follows names after a dot and indexes, and fails on whatever `REFUSED` matches.
const WALKS = `
  const REFUSED = /never/;
  fs.appendFileSync("@LOG", selector + "\\n");
  if (selector === "$['d']") return { kind: "error", message: "number 0" };
  if (!/^\\$(?:\\.\\w+|\\[-?\\d+\\]|\\[-1:\\])*$/.test(selector) || REFUSED.test(selector)) return { kind: "syntax-error" };
  const steps = selector.match(/-?\\w+/g) ?? [];
  const found = steps.reduce((node, step) => (Array.isArray(node) ? node.at(+step) : node?.[step]), JSON.parse(document));
  return { kind: "values", values: found === undefined ? [] : [found] };`;

const FEATURES = `group: Arrays
features:
  - id: last
    title: The last element
    words: [final]
    selector: $.items[-1]
    otherSpellings: ["$.items[-1:]"]
    documents:
      - document: { items: [1, 2] }
      - document: { items: [3, 4, 5] }
`;
const query = (id, selector) =>
  `  - { id: ${id}, tags: [everyday], selector: "${selector}", document: { a: { b: 1 }, c: [2, 3] } }\n`;

/** A copy of the package with two libraries, in which everything that a run reads can be edited. */
function editablePackage() {
  const space = workspace({
    "package.json": '{"type":"module"}',
    "queries/small.yaml": `queries:\n${query("name", "$.a.b")}${query("last", "$.c[-1]")}`,
    "queries/beside.yaml":
      "queries:\n  - { id: beside, selector: \"$['d']\", documentFile: documents/d.json }\n",
    "queries/documents/d.json": '{"d":0}',
    "queries/features/arrays.yaml": FEATURES,
    "asked.log": "",
  });
  const { path, read } = space;
  for (const id of ["fake-a", "fake-b"]) {
    const files = fakeAdapter(id, WALKS.replace("@LOG", path("asked.log")), {
      setup: [[process.execPath, "-e", ""]],
    });
    fs.mkdirSync(path(`implementations/${id}`), { recursive: true });
    for (const [name, text] of Object.entries(files))
      fs.writeFileSync(path(name.replace("adapters/", "implementations/")), text);
  }
  for (const name of ["dist", "reports/templates", "reports/styles"])
    fs.cpSync(packagePath(name), path(name), { recursive: true });
  fs.symlinkSync(packagePath("node_modules"), path("node_modules"));
  return {
    ...space,
    edit: (name, from, to) => fs.writeFileSync(path(name), read(name).replace(from, to)),
    // A site to compare with has a cache of its own, so that its run cannot mend the other's.
    run: (out, flags = []) =>
      execa(process.execPath, ["dist/cli.js", "run", "--out", out, ...flags], {
        cwd: space.folder,
        env: { JSONPATH_COMPARE_CACHE: path(out.startsWith("fresh") ? ".other-cache" : ".cache") },
      }),
    files(folder) {
      const names = fs.readdirSync(path(folder), { recursive: true }).sort();
      const files = names.filter((name) => fs.statSync(path(join(folder, name))).isFile());
      return Object.fromEntries(files.map((name) => [name, read(join(folder, name))]));
    },
  };
}

/** Each takes the package, a number to choose by, and the flags of the runs to come. */
const EDITS = {
  "add a query": ({ path }, n) =>
    fs.appendFileSync(path("queries/small.yaml"), query(`added${n}`, ["$.c[0]", "$['a']", "$.c[-2]"][n % 3])),
  "add a query that passes, before the others": ({ edit }, n) =>
    edit("queries/beside.yaml", "queries:\n", `queries:\n${query(`first${n}`, "$.a")}`),
  "remove a query": ({ edit }) => edit("queries/small.yaml", /.*id: last.*\n/, ""),
  "edit a document's own file": ({ edit }, n) => edit("queries/documents/d.json", /\d+/, `${n + 1}`),
  "reverse the order of two queries": ({ edit }) =>
    edit("queries/small.yaml", /(?<=queries:\n)(.*\n)(.*\n)/, "$2$1"),
  "make a library's order vary": ({ edit }) =>
    edit("implementations/fake-b/adapter.json", /\}$/, ',"deterministic":false}'),
  "edit a query's page": ({ path }) => fs.appendFileSync(path("site/queries/name.html"), "<!-- -->"),
  "edit a document": ({ edit }, n) => edit("queries/small.yaml", /b: \d+/, `b: ${n + 2}`),
  "edit a query's title": ({ edit }, n) =>
    edit("queries/small.yaml", /name,( title: \w+,)?/, `name, title: t${n},`),
  "change a library's answers": ({ edit }, n) =>
    edit("implementations/fake-b/adapter.mjs", /REFUSED = \S+;/, `REFUSED = /-1\\]|${n}x/;`),
  "change one answer, and nothing else of its library": ({ edit }, n) =>
    edit("implementations/fake-a/adapter.mjs", /number \d+/, `number ${n + 1}`),
  "edit a manifest": ({ edit }, n) =>
    edit("implementations/fake-a/adapter.json", /^\{("note":"\d+",)?/, `{"note":"${n}",`),
  "edit a feature's document": ({ edit }, n) =>
    edit("queries/features/arrays.yaml", /\[\d+, 2\]/, `[${n}, 2]`),
  "bar a feature's spelling": ({ edit }) =>
    edit("queries/features/arrays.yaml", /(?: {4}mustNot.*\n)?(?= {4}documents)/, '    mustNot: ":"\n'),
  "edit a template": ({ path }, n) => fs.appendFileSync(path("reports/templates/query.hbs"), `<p>${n}</p>`),
  "edit a style": ({ path }, n) => fs.appendFileSync(path("reports/styles/1-base.css"), `/* ${n} */`),
  "change the flags": (_, n, flags) => flags.splice(0, 2, "--only", ["fake-b", "fake-a,fake-b"][n % 2]),
  "delete a file of the site": ({ path, files }, n) => {
    const names = Object.keys(files("site")).filter((name) => !name.startsWith("."));
    fs.rmSync(path(join("site", names[n % names.length])));
  },
  "edit a page, and keep its size and time": ({ path, edit }) => {
    const { atime, mtime } = fs.statSync(path("site/index.html"));
    edit("site/index.html", "JSONPath", "JSONMath");
    fs.utimesSync(path("site/index.html"), atime, mtime);
  },
  "cut the cache's files short": ({ path }, n) => {
    for (const name of fs.readdirSync(path(".cache/outcomes")))
      fs.truncateSync(path(`.cache/outcomes/${name}`), n % 100);
  },
};

test("after any edits, a run writes the site that a fresh run writes", { timeout: 600_000 }, async () => {
  const kinds = Object.keys(EDITS);
  const everyKind = fc.shuffledSubarray(kinds, { minLength: kinds.length });
  const numbers = fc.uniqueArray(fc.nat(10_000), { minLength: kinds.length, maxLength: kinds.length });
  const property = fc.asyncProperty(everyKind, numbers, async (order, choices) => {
    const space = editablePackage();
    const flags = [];
    await space.run("site");
    for (const [at, kind] of order.entries()) {
      EDITS[kind](space, choices[at], flags);
      const [again, fresh] = await Promise.all([
        space.run("site", flags),
        space.run(`fresh${at}`, [...flags, "--fresh"]),
      ]);
      expect(space.files("site"), kind).toEqual(space.files(`fresh${at}`));
      if (kind === "edit a template")
        expect(space.read("site/queries/name.html")).toContain(`<p>${choices[at]}</p>`);
      expect(again.stdout, kind).toBe(fresh.stdout.replace(`fresh${at}`, "site"));
    }
  });
  await fc.assert(property, { seed: 29, numRuns: 1, endOnFailure: true });
});

test("with nothing changed, a run asks nothing and writes nothing, and --fresh does both", async () => {
  const { run, path, read } = editablePackage();
  const state = () => [read("asked.log"), fs.statSync(path("site/results.json")).ino];
  const first = await run("site");
  const before = state();
  expect((await run("site")).stdout).toBe(first.stdout);
  expect(state()).toEqual(before);
  await run("site", ["--fresh"]);
  expect(read("asked.log").slice(before[0].length)).toContain("$.items[-1]\n");
  expect(state()[1]).not.toBe(before[1]);
});

test("after a new query, only its page and its neighbours' are rendered", async () => {
  const { run, path, edit } = editablePackage();
  // The page says when it was rendered, which no real page does.
  const [bundle] = fs
    .readdirSync(path("dist"))
    .filter(
      (name) =>
        name.endsWith(".js") && fs.readFileSync(path(`dist/${name}`), "utf8").includes("topicHref: `"),
    );
  edit(`dist/${bundle}`, "topicHref: `", "topicHref: `${Date.now()}");
  const page = (id) => fs.readFileSync(path(`site/queries/${id}.html`), "utf8");
  await run("site");
  const before = ["name", "last"].map(page);
  fs.appendFileSync(path("queries/small.yaml"), query("added", "$.a"));
  await run("site");
  expect(["name", "last"].map((id, at) => page(id) === before[at])).toEqual([true, false]);
  await run("site", ["--fresh"]);
  expect(page("name")).not.toBe(before[0]);
});

test("the pages link to the speed page once the folder has times", async () => {
  const { run, read, path } = editablePackage();
  await run("site");
  fs.copyFileSync(packagePath("tests/fixtures/format-1/speed.json"), path("site/speed.json"));
  fs.appendFileSync(path("site/.jsonpath-compare-files"), "speed.json\n");
  await run("site");
  expect(read("site/queries/name.html")).toContain("speed.html");
});

test("a library's causes are searched for again only if a new query could change them", async () => {
  const { run, path, read, edit, files } = editablePackage();
  // It fails on `$.c[-1]` and on the causes' own pairs, and passes `$.a.b[-1]`.
  edit("implementations/fake-a/adapter.mjs", "/never/", "/^\\$\\.\\w\\[-\\d\\]/");
  const flags = ["--only", "fake-a"];
  const causes = () => JSON.parse(read("site/results.json")).implementations[0].causes.map(({ id }) => id);
  // With no answers left in the cache, a search must put the cause's own example, `$.a[-1]`, to the library again.
  const searchesAfterAdding = async (id, selector, document) => {
    edit(
      "queries/beside.yaml",
      "queries:\n",
      `queries:\n  - { id: ${id}, selector: "${selector}", document: ${document} }\n`,
    );
    for (const name of fs.readdirSync(path(".cache/outcomes")))
      if (name.endsWith(".jsonl")) fs.rmSync(path(`.cache/outcomes/${name}`));
    fs.writeFileSync(path("asked.log"), "");
    await run("site", flags);
    const asked = read("asked.log").split("\n");
    await run(`fresh-${id}`, [...flags, "--fresh"]);
    expect(files("site")).toEqual(files(`fresh-${id}`));
    return asked.includes("$.a[-1]");
  };
  await run("site", flags);
  expect(await searchesAfterAdding("passing", "$.x", "{ x: 1 }")).toBe(false);
  expect(await searchesAfterAdding("failing", "$.x[-2]", "{ x: [1, 2] }")).toBe(true);
  expect(causes()).toContain("negative-index");
  await searchesAfterAdding("refuting", "$.a.b[-1]", "{ a: { b: [1, 2] } }");
  expect(causes()).not.toContain("negative-index");
});

test("runs that write one folder at the same time leave nothing that a later run takes for its own site", async () => {
  const { run, files } = editablePackage();
  await run("site");
  await Promise.all(["fake-a", "fake-b"].map((id) => run("site", ["--only", id])));
  await Promise.all([run("site", ["--only", "fake-a"]), run("fresh", ["--only", "fake-a", "--fresh"])]);
  expect(files("site")).toEqual(files("fresh"));
});

// Bundles the source into dist/. A bundle starts in a fraction of the time that its modules take to load one
// by one, and each command's code is a chunk of its own. `--types` adds what only a package needs: the API's
// type declarations, and the record as one compressed file.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, constants } from "node:zlib";
import { build } from "esbuild";
import { execa } from "execa";
import Handlebars from "handlebars";
import { CORE_SCHEMA, load, mergeTag } from "js-yaml";
import { templateArguments } from "../reports/template-arguments.mjs";
import { lazyPackages } from "./lazy-packages.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

await build({
  entryPoints: {
    cli: "runner/cli/main.ts",
    index: "runner/index.ts",
    "run-sh-bridge": "runner/adapters/run-sh-bridge.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  legalComments: "eof",
  // Only what `query` needs is bundled. Other packages are loaded from node_modules as usual.
  external: ["badge-maker", "csv-stringify", "proper-lockfile"],
  plugins: [lazyPackages(["@yarnpkg/parsers", "js-yaml", "semver", "smol-toml", "yaml"])],
  // The CommonJS packages in the bundle call require().
  banner: {
    js: 'import { createRequire as __cr } from "node:module"; const require = __cr(import.meta.url);',
  },
  logLevel: "warning",
});

// `lint` and `migrate` read every tool's file, and JSON is many times quicker to parse than YAML.
const tools = readdirSync("tools").filter((name) => name.endsWith(".yaml"));
writeFileSync("dist/parsed-tools.json", JSON.stringify(tools.flatMap(textAndValueOf)));

compileTemplates();

await buildForPages("reports/browser/entries");
// A page takes a worker's text from this function, since it cannot start one from a file:// address.
await buildForPages("reports/browser/workers", {
  banner: { js: "document.currentScript.worker = function () {" },
  footer: { js: "};" },
});

if (process.argv.includes("--types")) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags =
    "--declaration --emitDeclarationOnly --noCheck --allowImportingTsExtensions --strict --types node";
  const output = "--module nodenext --target es2023 --rootDir . --outDir dist/types runner/index.ts";
  await execa(process.execPath, [tsc, ...`${flags} ${output}`.split(" ")], { stdio: ["ignore", 2, 2] });
  packRecord();
}

writeFileSync("dist/.built", "");

/** @param {string} name */
function textAndValueOf(name) {
  const text = readFileSync(`tools/${name}`, "utf8");
  try {
    return [[text, load(text, { schema: CORE_SCHEMA.withTags(mergeTag) })]];
  } catch {
    // The command that reads the file says what is wrong with it, and where.
    return [];
  }
}

// reports/templates.ts looks each one up by its text.
function compileTemplates() {
  const entries = readdirSync("reports/templates")
    .filter((name) => name.endsWith(".hbs"))
    .map((name) => readFileSync(`reports/templates/${name}`, "utf8"))
    .map((text) => `[${JSON.stringify(text)}, ${String(Handlebars.precompile(...templateArguments(text)))}]`);
  writeFileSync("dist/templates.cjs", `module.exports = new Map([${entries.join(",\n")}]);\n`);
}

// runner/adapters/record/packed.ts reads it.
function packRecord() {
  const files = readdirSync("recorded").map((name) => [name, readFileSync(`recorded/${name}`, "utf8")]);
  const params = { [constants.BROTLI_PARAM_QUALITY]: 6, [constants.BROTLI_PARAM_LGWIN]: 24 };
  writeFileSync("dist/recorded.json.br", brotliCompressSync(JSON.stringify(files), { params }));
}

/**
 * @param {string} folder
 * @param {import("esbuild").BuildOptions} [options]
 */
function buildForPages(folder, options) {
  return build({
    entryPoints: readdirSync(folder).map((name) => `${folder}/${name}`),
    outdir: "dist/browser",
    bundle: true,
    // Browsers refuse modules from file://.
    format: "iife",
    target: "es2022",
    minify: true,
    logLevel: "warning",
    ...options,
  });
}

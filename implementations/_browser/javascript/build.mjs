// Bundles the adapter with the very packages that its native build imports.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { bundle, pack } from "../common/pack.mjs";

const PATCH = "browser-patch.json";

const { NATIVE_BUILD, PACKAGE_ROOT } = process.env;
const adapter = join(NATIVE_BUILD, "adapter.mjs");
const name = readJson("adapter.json").package;
const installed = createRequire(adapter)
  .resolve.paths(name)
  .map((folder) => join(folder, name, "package.json"))
  .find(existsSync);
const { version } = readJson(installed);

const { worker, packages } = bundle({
  entryPoints: ["browser/javascript/worker.mjs"],
  define: { LIBRARY_VERSION: JSON.stringify(version), global: "globalThis" },
  nodePaths: createRequire(installed).resolve.paths(name),
  alias: {
    ...(existsSync(PATCH) && { [name]: patchedCopy(readJson(PATCH)) }),
    "the-adapter": adapter,
    events: createRequire(join(PACKAGE_ROOT, "package.json")).resolve("events/"),
    util: resolve("browser/javascript/util.cjs"),
  },
});
pack({ version, worker, packages: [dirname(installed), ...packages.map((folder) => resolve(folder))] });

// For a package whose file for browsers does not do what it does in Node. A patch that no longer fits is an error.
function patchedCopy({ file, prepend, replace }) {
  let source = readFileSync(join(dirname(installed), file), "utf8");
  for (const [old, replacement] of Object.entries(replace)) {
    if (!source.includes(old)) throw new Error(`${PATCH}: ${file} has no ${old}`);
    source = source.replaceAll(old, () => replacement);
  }
  writeFileSync("patched.cjs", `${prepend}\n${source}`);
  return resolve("patched.cjs");
}

function readJson(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}

// Bundles the adapter with the very packages that its native build imports.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { bundle, pack } from "../common/pack.mjs";

const { NATIVE_BUILD, PACKAGE_ROOT } = process.env;
const adapter = join(NATIVE_BUILD, "adapter.mjs");
const name = readJson("adapter.json").package;
const installed = createRequire(adapter)
  .resolve.paths(name)
  .map((folder) => join(folder, name, "package.json"))
  .find(existsSync);
const { version } = readJson(installed);

pack({
  version,
  ...bundle({
    entryPoints: ["browser/javascript/worker.mjs"],
    define: { LIBRARY_VERSION: JSON.stringify(version), global: "globalThis" },
    alias: {
      "the-adapter": adapter,
      events: createRequire(join(PACKAGE_ROOT, "package.json")).resolve("events/"),
      util: resolve("browser/javascript/util.cjs"),
    },
  }),
});

function readJson(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}

// Packs the compiled adapter with the glue code of the Go release that compiled it.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, pack } from "../common/pack.mjs";

const go = (...args) => execFileSync("go", args, { encoding: "utf8" }).trim();
const root = go("env", "GOROOT");
// It moved in Go 1.24.
const glue = ["lib", "misc"].map((folder) => join(root, folder, "wasm", "wasm_exec.js")).find(existsSync);
const manifest = JSON.parse(readFileSync("adapter.json", "utf8"));
const modules = go("list", "-deps", "-f", "{{with .Module}}{{.Path}}|{{.Version}}|{{.Dir}}{{end}}", ".")
  .split(/\n+/)
  .map((line) => line.split("|"));
// As in the kit: modules can nest, and the longest path is the one that holds the package.
const [[, version]] = modules
  .filter(([path]) => `${manifest.package}/`.startsWith(`${path}/`))
  .sort(([a], [b]) => b.length - a.length);

pack({
  version,
  worker: bundle({ entryPoints: ["browser/go/worker.mjs"], alias: { "wasm-exec": glue } }).worker,
  files: { "adapter.wasm": "adapter.wasm", "adapter.json": "adapter.json" },
  packages: [root, ...modules.map(([, , folder]) => folder)],
});

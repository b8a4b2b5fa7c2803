// Packs the compiled adapter.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundle, pack } from "../common/pack.mjs";

const TARGET = "wasm32-unknown-unknown";
const flags = ["--format-version=1", "--locked", `--filter-platform=${TARGET}`];
const metadata = JSON.parse(execFileSync("cargo", ["metadata", ...flags], { maxBuffer: Infinity }));
const { root, nodes } = metadata.resolve;
const { dependencies } = nodes.find(({ id }) => id === root);
const crate = (name) => name.replaceAll("-", "_").toLowerCase();
const wanted = crate(JSON.parse(readFileSync("adapter.json", "utf8")).package);

pack({
  version: metadata.packages.find(({ id, name }) => dependencies.includes(id) && crate(name) === wanted)
    .version,
  worker: bundle({ entryPoints: ["browser/rust/worker.mjs"] }).worker,
  files: { "adapter.wasm": join(metadata.target_directory, TARGET, "release", "adapter.wasm") },
  packages: metadata.packages.map((one) => dirname(one.manifest_path)),
});

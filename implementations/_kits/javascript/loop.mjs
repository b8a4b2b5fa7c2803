// The protocol loop for JavaScript libraries: `node loop.mjs adapter.mjs`. answer.mjs says what an adapter exports.
import { readLines, writeLine } from "./lines.mjs";
import { SharingAnswerer } from "./shared-document.mjs";
import { afterReply, beforeFirstUse } from "./tuning.mjs";

// Importing these as ES modules would load all their lazy parts, which slows start-up.
const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { dirname, join, resolve } = process.getBuiltinModule("node:path");
const { pathToFileURL } = process.getBuiltinModule("node:url");

// Before the library loads. `console` looks this property up on first use, so it follows.
Object.defineProperty(process, "stdout", { get: () => process.stderr });

const file = resolve(process.argv[2] ?? "adapter.mjs");
/** @type {import("./answer.mjs").Adapter} */
const plain = await import(pathToFileURL(file).href);
const mode = process.env.JSONPATH_COMPARE_MODE;
if (mode && !Object.hasOwn(plain.modes ?? {}, mode)) refuse(`its export named modes has no "${mode}"`);
const adapter = mode ? { ...plain, ...plain.modes?.[mode] } : plain;
if (typeof adapter.query !== "function") refuse("it must export a function named query");

const version = adapter.version ?? installedVersion();
const runtime = `Node.js ${process.versions.node}`;
const features = ["bench", "same-document", "no-paths"];
writeLine(JSON.stringify({ protocol: 1, version, runtime, mode, features }));
const answerer = new SharingAnswerer(adapter, version);
let document = "";
for (const line of readLines()) {
  const request = JSON.parse(line);
  const isRepeated = request.document === undefined;
  if (!isRepeated) beforeFirstUse(request.document);
  document = request.document ??= document;
  writeLine(await answerer.answer(request, isRepeated));
  afterReply(document);
}
// A timer that the library left running must not keep the process alive.
process.exit(0);

/** The version of the manifest's `package`, found where an import in the adapter finds it. */
function installedVersion() {
  const name = readJson(join(dirname(file), "adapter.json"))?.package;
  if (!name) return refuse('export a version, or name the "package" in adapter.json');
  // Many packages do not export their package.json, so resolving it by name would fail.
  for (const folder of createRequire(file).resolve.paths(name) ?? []) {
    const installed = readJson(join(folder, name, "package.json"));
    if (installed) return String(installed.version ?? "unversioned");
  }
  return refuse(`the package ${name} is not installed`);
}

/** @param {string} path */
function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
}

/**
 * @param {string} reason
 * @returns {never}
 */
function refuse(reason) {
  console.error(`${process.argv[2] ?? "adapter.mjs"}: ${reason}`);
  process.exit(1);
}

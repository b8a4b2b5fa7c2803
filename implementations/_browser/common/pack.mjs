// The last step of every browser build: it writes `out/`, whose files a site takes as they are.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";

// A build is made in the cache, far from the packages that jsonpath-compare has installed.
const { buildSync } = createRequire(join(process.env.PACKAGE_ROOT, "package.json"))("esbuild");

/**
 * @param {object} build
 * @param {string} build.version The library's version, as its handshake gives it.
 * @param {string} build.worker The worker's script, from `bundle`.
 * @param {Record<string, string>} [build.files] What the worker is handed when it starts: name → path.
 * @param {string[]} build.packages The folders of the packages that were built in, for their licences.
 */
export function pack({ version, worker, files = {}, packages }) {
  mkdirSync("out");
  // The page takes the function's text and never calls it. Unlike a fetch, a script loads from file:// too.
  const script = `document.currentScript.worker = function () {\n${worker}\n};\n`;
  const compressed = Object.entries(files).map(([name, path]) => [
    name,
    store(gzipSync(readFileSync(path)), "bin"),
  ]);
  const build = {
    version,
    worker: store(script, "js", gzipSync(script).length),
    files: Object.fromEntries(compressed),
    licences: store([...new Set(packages)].flatMap(licencesIn).join("\n\n"), "txt").name,
  };
  writeFileSync("out/build.json", JSON.stringify(build));
}

/** One script for a worker, and the npm packages in it. Names are kept, since libraries' messages quote them. */
export function bundle(options) {
  const { outputFiles, metafile } = buildSync({
    bundle: true,
    format: "iife",
    minifyWhitespace: true,
    metafile: true,
    write: false,
    logLevel: "error",
    ...options,
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /^(?!\().*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  return { worker: outputFiles[0].text, packages };
}

// A file is named for its content. So libraries share a runtime, and no cache can serve an older library.
function store(content, extension, bytes = content.length) {
  const name = `${createHash("sha256").update(content).digest("hex").slice(0, 16)}.${extension}`;
  writeFileSync(join("out", name), content);
  return { name, bytes };
}

function licencesIn(folder) {
  return readdirSync(folder)
    .filter((name) => /^(?:licen[cs]e|copying|notice)/i.test(name))
    .map((name) => join(folder, name))
    .flatMap((path) => (statSync(path).isFile() ? [path] : readdirSync(path).map((name) => join(path, name))))
    .filter((path) => statSync(path).isFile())
    .map((path) => `==== ${basename(folder)}: ${basename(path)}\n\n${readFileSync(path, "utf8")}`);
}

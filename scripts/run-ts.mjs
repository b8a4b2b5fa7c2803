// Runs one of the project's TypeScript tools, which Node 20 cannot load itself: `node scripts/run-ts.mjs FILE ARGS...`.
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const [entry = ""] = process.argv.splice(2, 1);
// Inside the checkout, so that the tool finds the package's files.
const output = new URL(`../.tools/${basename(entry, ".ts")}.mjs`, import.meta.url);
await build({
  entryPoints: [entry],
  outfile: fileURLToPath(output),
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});
await import(output.href);

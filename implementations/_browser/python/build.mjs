// Packs the very packages of the native build, with Pyodide to run them. Compiled extensions are left behind.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundle, pack } from "../common/pack.mjs";

const PYODIDE = "browser/python/node_modules/pyodide";
const python = join(process.env.NATIVE_BUILD, "venv", "bin", "python");
const { version, packages } = JSON.parse(execFileSync(python, ["browser/python/archive.py"]));
const { info } = JSON.parse(readFileSync(join(PYODIDE, "pyodide-lock.json"), "utf8"));

const { worker } = bundle({
  entryPoints: ["browser/python/worker.mjs"],
  define: { "import.meta.url": '"file:///"', LOCK: JSON.stringify({ info, packages: {} }) },
  external: ["node:*", "ws"],
  banner: { js: "/*! Includes Pyodide, under the MPL 2.0: https://github.com/pyodide/pyodide */" },
});
const runtime = ["pyodide.asm.wasm", "python_stdlib.zip"].map((name) => [name, join(PYODIDE, name)]);
pack({ version, worker, files: { ...Object.fromEntries(runtime), "adapter.zip": "adapter.zip" }, packages });
rmSync("browser/python/node_modules", { recursive: true });

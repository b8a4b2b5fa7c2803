/* global LOCK */
import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { serve } from "../common/serve.mjs";

serve(async ({ mode, files }) => {
  // Pyodide fetches its parts, and a worker has no network.
  globalThis.fetch = async (url) =>
    new Response(files[String(url).split("/").at(-1)], { headers: { "Content-Type": "application/wasm" } });
  const pyodide = await loadPyodide({
    indexURL: "file:///",
    lockFileContents: LOCK,
    createPyodideModule,
    env: { PYTHONHASHSEED: "0", PYTHONDONTWRITEBYTECODE: "1", ...(mode && { JSONPATH_COMPARE_MODE: mode }) },
    stdout() {},
    stderr() {},
  });
  pyodide.unpackArchive(files["adapter.zip"], "zip");
  const { handshake, answer } = pyodide.pyimport("browser_loop");
  return { handshake, answer };
});

// Runs the adapter's own loop, unchanged. Its standard streams and its manifest are files in memory.
import "wasm-exec";
import { serve } from "../common/serve.mjs";

const MANIFEST = 3;
const STAT_FIELDS = "dev ino mode nlink uid gid rdev size blksize blocks atimeMs mtimeMs ctimeMs".split(" ");

const inputs = { 0: new Uint8Array() };
const outputs = { 1: "", 2: "" };
const decoder = new TextDecoder();
/** Ends the read of standard input that the adapter is waiting on. */
let resumeRead;
/** The promise of the adapter's next line. */
let next;

serve(async ({ mode, files }) => {
  inputs[MANIFEST] = new Uint8Array(files["adapter.json"]);
  Object.assign(globalThis.fs, { open, fstat, close, read, writeSync });
  const go = new globalThis.Go();
  go.env = mode ? { JSONPATH_COMPARE_MODE: mode } : {};
  go.exit = () => next.reject(new Error(outputs[2].trim().split("\n")[0] || "it exited"));
  const { instance } = await WebAssembly.instantiate(files["adapter.wasm"], go.importObject);
  return {
    handshake: await lineAfter(() => go.run(instance).catch((error) => next.reject(error))),
    answer(line) {
      inputs[0] = new TextEncoder().encode(`${line}\n`);
      return lineAfter(resumeRead);
    },
  };
});

function lineAfter(action) {
  outputs[1] = outputs[2] = "";
  return new Promise((resolve, reject) => {
    next = { resolve, reject };
    action();
  });
}

function open(path, _flags, _mode, done) {
  if (path === "adapter.json") done(null, MANIFEST);
  else done(Object.assign(new Error("no such file"), { code: "ENOENT" }));
}

function fstat(_descriptor, done) {
  done(null, { ...Object.fromEntries(STAT_FIELDS.map((name) => [name, 0])), isDirectory: () => false });
}

function close(_descriptor, done) {
  done(null);
}

function read(descriptor, buffer, offset, length, _position, done) {
  const take = () => {
    const part = inputs[descriptor].subarray(0, length);
    inputs[descriptor] = inputs[descriptor].subarray(length);
    buffer.set(part, offset);
    done(null, part.length);
  };
  if (descriptor === 0 && inputs[0].length === 0) resumeRead = take;
  else take();
}

// The kit writes each line at once.
function writeSync(descriptor, buffer) {
  outputs[descriptor] += decoder.decode(buffer);
  if (descriptor === 1 && outputs[1].endsWith("\n")) next.resolve(outputs[1].trimEnd());
  return buffer.length;
}

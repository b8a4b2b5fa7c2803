// The other side of mod.rs.
import { serve } from "../common/serve.mjs";

let exported, request, sent, panic;

const bytesAt = (start, length) => new Uint8Array(exported.memory.buffer, start >>> 0, length);
const textAt = (start, length) => new TextDecoder().decode(bytesAt(start, length));
const worker = {
  read_request: (start) => bytesAt(start, request.length).set(request),
  send_line: (start, length) => (sent = textAt(start, length)),
  send_panic: (start, length) => (panic = textAt(start, length)),
};

serve(async ({ files }) => {
  const module = await WebAssembly.compile(files["adapter.wasm"]);
  start(module);
  return { handshake: sent, answer: (line) => answer(module, line) };
});

function start(module) {
  panic = undefined;
  exported = new WebAssembly.Instance(module, { worker }).exports;
  exported.main(0, 0);
}

function answer(module, line) {
  request = new TextEncoder().encode(line);
  try {
    exported.answer_request(request.length);
    return sent;
  } catch (error) {
    if (panic === undefined) throw error;
    const message = `panic: ${panic}`.trimEnd();
    start(module);
    return JSON.stringify({ id: JSON.parse(line).id, kind: "error", message });
  }
}

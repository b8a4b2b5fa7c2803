/**
 * The adapter protocol in a worker: each line is a message on a port. A failure that would end a process is
 * sent as `{ fault }`, and the page then replaces the worker.
 * @param {(start: { mode?: string, files: Record<string, ArrayBuffer> }) => Promise<Library>} load
 *
 * @typedef {{ handshake: string, answer: (line: string) => string | Promise<string> }} Library
 */
export function serve(load) {
  globalThis.onmessage = ({ data, ports: [port] }) => {
    const send = async (makeLine) => {
      try {
        port.postMessage(await makeLine());
      } catch (error) {
        port.postMessage({ fault: faultOf(error) });
      }
    };
    void send(async () => {
      const { handshake, answer } = await load(data);
      port.onmessage = (request) => send(() => answer(request.data));
      return handshake;
    });
  };
}

function faultOf(error) {
  const message = String(error?.message ?? error).trim();
  // A traceback ends with its cause.
  return /call stack|too much recursion/i.test(message) ? "stack overflow" : message.split("\n").at(-1);
}

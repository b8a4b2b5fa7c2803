import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

const SUB_PATH = "/some/project";

/** A plain static server on the loopback interface, with a folder under a sub-path. It notes every request. */
export async function serveFolder(folder: string) {
  const files = sirv(folder, { dev: true });
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url!);
    if (!request.url!.startsWith(SUB_PATH)) return void response.writeHead(204).end();
    request.url = request.url!.slice(SUB_PATH.length);
    files(request, response);
  });
  server.on("upgrade", (request, socket) => (requests.push(request.url!), socket.destroy()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    requests,
    url: (path: string) => `${origin}${SUB_PATH}/${path}`,
    close: () => server.close().closeAllConnections(),
  };
}

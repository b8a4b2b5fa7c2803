import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { statSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileError } from "../../core/files/read-text.ts";
import type { Implementation } from "../../core/formats/results.ts";
import { codeOf, InputError, messageOf } from "../../core/errors.ts";
import type { Settings } from "../pipeline.ts";
import { LOOPBACK } from "./guard.ts";
import { router } from "./routes.ts";
import { warmUp } from "./warm-up.ts";

/** A server that is ready for queries. */
export interface Serving {
  /** The playground's address, token included. */
  url: string;
  port: number;
  token: string;
  implementations: Implementation[];
}

/** Serves a site's folder and the playground on the loopback interface. Its adapters end with this process. */
export async function startServer(folder: string, wantedPort: number, settings: Settings): Promise<Serving> {
  requireFolder(folder);
  // The port comes first, since building the adapters can take minutes.
  const server = await listen(wantedPort);
  try {
    const { port } = server.address() as AddressInfo;
    const token = randomBytes(16).toString("hex");
    const libraries = await warmUp(settings);
    server.removeAllListeners("request");
    server.on("request", router({ folder, port, token, libraries, settings }));
    const implementations = libraries.warm.map(({ implementation }) => implementation);
    return { url: `http://${LOOPBACK}:${port}/${token}/playground.html`, port, token, implementations };
  } catch (error) {
    server.close().closeAllConnections();
    throw error;
  }
}

// It need not exist yet: a site that is written later is served from then on.
function requireFolder(folder: string): void {
  try {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() !== false) return;
  } catch (error) {
    throw fileError(folder, error);
  }
  throw new InputError(`${folder}: is a file, and --out needs a folder`);
}

async function listen(port: number): Promise<Server> {
  const server = createServer((_, response) => response.writeHead(503).end("The server is starting.\n"));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
    return server;
  } catch (error) {
    const cause = codeOf(error) === "EADDRINUSE" ? "is in use" : `cannot be used (${messageOf(error)})`;
    throw new InputError(`port ${port} ${cause}. Choose another with --port, or a free one with --port 0.`);
  }
}

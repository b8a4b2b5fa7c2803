import { createReadStream, realpathSync, statSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { extname, join, relative, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { assetFiles } from "../../../reports/assets.ts";
import type { Sections } from "../../../reports/page.ts";
import { livePlaygroundPage, missingPage } from "../../../reports/pages/playground.ts";
import { Refusal } from "./guard.ts";

const TYPES = new Map([
  [".html", "text/html"],
  [".css", "text/css"],
  [".js", "text/javascript"],
  [".json", "application/json"],
  [".svg", "image/svg+xml"],
  [".xml", "application/xml"],
  [".csv", "text/csv"],
]);
/** What the playground loads. They come from the package, so that it needs no site. */
const OWN_ASSETS = ["assets/site.css", "assets/site.js", "assets/playground.js"];

/** The files that the server gives out: the playground's own, and whatever is in the site's folder at the time. */
export class SiteFolder {
  private readonly assets = [...assetFiles()].filter(({ path }) => OWN_ASSETS.includes(path));

  constructor(private readonly folder: string) {}

  has(path: string): boolean {
    return this.find(path) !== undefined;
  }

  /** The page that the bare address leads to. */
  home(): string {
    return this.has("index.html") ? "index.html" : "playground.html";
  }

  /** Answers with the file at a URL's path, which is still percent-encoded. */
  async send(encoded: string, response: ServerResponse): Promise<void> {
    const path = decode(encoded);
    const head = (status: number) =>
      response.writeHead(status, {
        "Content-Type": `${TYPES.get(extname(path)) ?? "text/plain"}; charset=utf-8`,
      });
    const own =
      path === "playground.html"
        ? livePlaygroundPage(this.sections())
        : this.assets.find((asset) => asset.path === path);
    if (own) return void head(200).end(own.content);
    const file = this.find(path);
    if (file) return pipeline(createReadStream(file), head(200));
    if (path !== "index.html") throw new Refusal(404, "The site has no such file.");
    head(404).end(missingPage(this.sections()).content);
  }

  private sections(): Sections {
    return {
      results: this.has("matrix.html"),
      speed: this.has("speed.html"),
      support: this.has("support.html"),
    };
  }

  // Links are resolved first, so neither they nor `..` lead out of the folder. Hidden files stay hidden.
  private find(path: string): string | undefined {
    try {
      const root = realpathSync(this.folder);
      const file = realpathSync(join(root, path));
      const parts = relative(root, file).split(sep);
      return parts.every((part) => !part.startsWith(".")) && statSync(file).isFile() ? file : undefined;
    } catch {
      return undefined;
    }
  }
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    throw new Refusal(400, "The path has a malformed percent escape.");
  }
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Toolchain } from "../../core/formats/manifest.ts";
import { cacheRoot } from "../builds/cache.ts";

/** The folder that holds every toolchain, and the installer's own downloads. */
export function toolchainsRoot(): string {
  return join(cacheRoot(), "toolchains");
}

/** A toolchain's conda environment. It is named for its pins, so adapters with the same pins share it. */
export function toolchainFolder({ packages }: Toolchain): string {
  return join(toolchainsRoot(), packages.join("_").replaceAll("=", "-"));
}

/** The file that is written last, so that an interrupted installation is never used. */
export function installedMarker(toolchain: Toolchain): string {
  return join(toolchainFolder(toolchain), ".installed");
}

/** The folder of a toolchain's programs, if it is installed. */
export function installedPrograms(toolchain: Toolchain): string | undefined {
  return existsSync(installedMarker(toolchain)) ? join(toolchainFolder(toolchain), "bin") : undefined;
}

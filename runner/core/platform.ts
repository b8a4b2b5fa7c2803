import { InputError } from "./errors.ts";

const SUPPORTED = ["linux", "darwin"];

/** Refuses a system on which adapters cannot be run: they need process groups and a POSIX shell. */
export function requireSupportedPlatform(platform: string = process.platform): void {
  if (SUPPORTED.includes(platform)) return;
  const advice = platform === "win32" ? " On Windows, run it inside WSL." : "";
  throw new InputError(`libraries can be run only on Linux and macOS, and this is ${platform}.${advice}`);
}

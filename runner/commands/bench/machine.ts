import os from "node:os";
import { MEGABYTE } from "../../core/files/read-text.ts";
import type { Machine } from "../../core/formats/speed.ts";

/** The hardware, without anything that names this machine or its user. */
export function describeMachine(load: number): Machine {
  return {
    cpu: os.cpus()[0]?.model.trim() ?? "unknown",
    cores: os.availableParallelism(),
    memoryMb: Math.round(os.totalmem() / MEGABYTE),
    system: `${os.type()} ${os.arch()}`,
    load: Number(load.toFixed(1)),
  };
}

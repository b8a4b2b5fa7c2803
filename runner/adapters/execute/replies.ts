import type { Handshake } from "../../core/formats/protocol.ts";
import { MODE_VARIABLE } from "../modes.ts";
import { sanitizeMessage } from "./messages.ts";
import { parseFirstLine, parseReply, ProtocolError, type TimedOutcome } from "./parse-reply.ts";

export { ProtocolError, type TimedOutcome } from "./parse-reply.ts";

const LEADING_ID = /^\{"id": ?(\d+),/;
const REMEMBERED_CHARACTERS = 200_000_000;

/** Reads reply lines. Replies that differ only in their id are parsed once, and give the same object. */
export class ReplyReader {
  private readonly known = new Map<string, TimedOutcome>();
  private remembered = 0;

  read(line: string, id: number, folder: string): TimedOutcome {
    const parse = () => parseReply(line, id, (message) => sanitizeMessage(message, folder));
    const lead = LEADING_ID.exec(line);
    if (!lead || Number(lead[1]) !== id) return parse();
    const body = line.slice(lead[0].length);
    let answer = this.known.get(body);
    if (!answer) {
      if ((this.remembered += body.length) > REMEMBERED_CHARACTERS) this.forget();
      this.known.set(body, (answer = parse()));
    }
    return answer;
  }

  forget(): void {
    this.known.clear();
    this.remembered = 0;
  }
}

/** The handshake of a process that was started with these variables. */
export function parseHandshake(line: string, env: Record<string, string> = {}): Handshake {
  const handshake = parseFirstLine(line);
  // An adapter that ignored its mode would have its plain answers published under the mode's name.
  const mode = env[MODE_VARIABLE];
  if (mode === undefined || handshake.mode === mode) return handshake;
  throw new ProtocolError(`its handshake lacks "mode":"${mode}", which ${MODE_VARIABLE} asked for`);
}

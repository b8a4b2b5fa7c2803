import type { Session } from "../../adapters/execute/session.ts";

/** A waiting process holds 50 MB or so. Any further library is started again when its turn comes. */
const MAX_KEPT = 32;

/** The processes of libraries that will be asked more. Starting one again takes longer than searching for a rewrite. */
export class KeptProcesses {
  private readonly sessions = new Map<string, Session>();

  keep(session: Session): void {
    if (this.sessions.size < MAX_KEPT) this.sessions.set(session.adapter.id, session);
    else session.stop();
  }

  /** A library's process, if it was kept. The caller must stop it. */
  take(id: string): Session | undefined {
    const session = this.sessions.get(id);
    this.sessions.delete(id);
    return session;
  }

  close(): void {
    for (const session of this.sessions.values()) session.stop();
    this.sessions.clear();
  }
}

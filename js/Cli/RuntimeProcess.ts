import { type ChildProcess, spawn } from "node:child_process";
import { errnoOf } from "../Model/Failure.ts";

const ENDING_SIGNALS = ["SIGTERM", "SIGINT", "SIGHUP"] as const;

/** "quit" is also how a launch ends that has handed its paths to an open window. */
export type Ending = { kind: "quit" } | { kind: "not-started" | "stopped"; cause: string };

/** The running runtime. A signal that would end the launcher is passed on to it. */
export class RuntimeProcess {
  readonly ended: Promise<Ending>;
  hasEnded = false;
  wasAskedToEnd = false;
  private readonly child: ChildProcess;

  constructor(
    readonly executable: string,
    args: string[],
  ) {
    // With io_uring, which Node has since switched off itself, a kernel thread spins for a while after each poll.
    const env = { UV_USE_IO_URING: "0", ...process.env };
    this.child = spawn(executable, args, { env, stdio: ["ignore", "inherit", "inherit"] });
    for (const signal of ENDING_SIGNALS) process.on(signal, () => this.askToEnd());
    this.ended = new Promise((resolve) => {
      this.child.on("error", (error) => resolve({ kind: "not-started", cause: errnoOf(error) ?? error.message }));
      this.child.on("exit", (code, signal) => resolve(this.endingOf(code, signal)));
    });
    void this.ended.then(() => (this.hasEnded = true));
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  private askToEnd(): void {
    this.wasAskedToEnd = true;
    // The runtime takes the other two signals for a click on the close button, which a resident window outlives.
    this.child.kill("SIGTERM");
  }

  private endingOf(code: number | null, signal: string | null): Ending {
    return code === 0 || this.wasAskedToEnd ? { kind: "quit" } : { kind: "stopped", cause: signal ?? `exit ${code}` };
  }
}

import { FailureError } from "../../../Model/Failure.ts";
import type { Job } from "../../Jobs/Job/Job.ts";

/** A job's passwords, which live only in its memory. */
export class Passwords {
  private latest?: string;

  constructor(private readonly job: Job) {}

  /** The previous archive's password is tried first. If the user skips, this fails with "archive-password". */
  askerFor(archive: string): (failed?: string) => Promise<string> {
    let wasWrong = false;
    return async (failed) => {
      if (failed === undefined && this.latest !== undefined) return this.latest;
      const { choice, password = "" } = await this.job.replyTo({
        kind: "password",
        path: archive,
        wasWrong,
        choices: ["confirm", "skip", "cancel"],
      });
      if (choice !== "confirm") throw new FailureError("archive-password", archive);
      wasWrong = true;
      return (this.latest = password);
    };
  }
}

import { FailureError } from "../../../Model/Failure.ts";
import type { Job } from "../../Jobs/Job/Job.ts";

/** A job's passwords, which live only in its memory. */
export class Passwords {
  private latest?: string;

  constructor(private readonly job: Job) {}

  /** The password of the archive before is tried first. Skipping is a failure with the cause "archive-password". */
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

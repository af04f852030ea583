import { FailureError, type Failure } from "../../Model/Failure.ts";
import { compareWithCopy, selectCopied, type Manifest } from "../Copy/manifest.ts";
import type { Job } from "../Jobs/Job.ts";
import type { StepOf } from "../Journal/records.ts";
import { Remover } from "../System/Remover.ts";

/** The last part of a move across devices: removes exactly what has been copied, and reports what stays. */
export async function releaseSource(job: Job, published: StepOf<"publish">, manifest?: Manifest): Promise<void> {
  const { id, source = "", to, missing = [] } = published;
  const reported = new Set(missing.map((relative) => to + relative));
  let problems: Failure[] = [];
  const staying = new FailureError("changed", source);
  const remove = (): void => {
    const remover = new Remover((item) => job.progress.show(item));
    const isGone = remover.remove(source, selectCopied(manifest ?? compareWithCopy(source, to), to, reported));
    problems = remover.problems;
    if (!isGone) throw staying;
  };
  let asked: Failure | undefined;
  await job.attempt(source, async () => {
    await job.perform({ kind: "release", path: source, publish: id }, remove).catch((error: unknown) => {
      if (error !== staying) throw error;
    });
    asked = problems.find((problem) => problem.code !== "changed");
    if (asked) throw new FailureError(asked.code, asked.path, asked.detail);
  });
  for (const failure of problems) if (failure !== asked) job.notDone.push({ path: failure.path, failure });
}

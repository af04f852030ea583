import { performance } from "node:perf_hooks";
import { serveTasks } from "../../Threads/serveTasks.ts";
import type { Report } from "./download.ts";
import { findRelease } from "./manifest.ts";
import { reportIn } from "./marks.ts";
import { isWritable, prepare } from "./prepare.ts";
import type { UpdateTasks } from "./protocol.ts";
import { asAnswer } from "./Refused.ts";
import { network } from "./request.ts";
import { tidy } from "./tidy.ts";

const REPORT_MS = 100;

function throttled(report: Report): Report {
  let last = { step: "", time: 0 };
  return (progress) => {
    if (progress.step === last.step && performance.now() - last.time < REPORT_MS) return;
    last = { step: progress.step, time: performance.now() };
    report(progress);
  };
}

serveTasks<UpdateTasks>({
  check: (input, { signal }) => findRelease(network(signal), input).then((release) => ({ release }), asAnswer),
  prepare: (request, task) => prepare(network(task.signal), request, throttled(task.report)).then(() => ({}), asAnswer),
  reportIn: ({ installation, version }) => reportIn(installation, version),
  isWritable,
  tidy,
});

import type { JobReport } from "../../Engine/Jobs/protocol.ts";
import type { Platform } from "../../Platform/Platform.ts";
import type { I18nService } from "../I18nService.ts";
import type { NoticeService } from "../NoticeService.ts";
import { Service } from "../Service.ts";
import { type Job, type JobChange, type JobService, subjectOf } from "./JobService.ts";
import { SpeedMeter } from "./SpeedMeter.ts";
import { describeOperation, describeRequest, standingOf } from "./wording.ts";

/** A job that took this long is worth a notification if the user has turned to something else. */
const LONG_JOB_MS = 3000;

function wasCutOff({ report, request }: Job, operation: JobReport["operation"]): boolean {
  return report?.notDone[0]?.failure?.code === "engine-stopped" && subjectOf(request).first === operation?.first;
}

/** How jobs are going, and how they went, told wherever the user is looking: panel, toast, task bar or desktop. */
export class ActivityService extends Service<"activity"> {
  private readonly meters = new WeakMap<Job, SpeedMeter>();
  private incomplete: Job[] = [];

  constructor(
    private readonly jobs: JobService,
    private readonly notices: NoticeService,
    private readonly i18n: I18nService,
    private readonly platform: Pick<Platform, "window" | "desktop">,
  ) {
    super("activity");
    jobs.subscribe((change) => this.follow(change));
  }

  /** Jobs that left something undone, until they are dismissed; then the running ones. */
  get shown(): Job[] {
    return [...this.incomplete, ...this.jobs.jobs];
  }

  meterOf(job: Job): SpeedMeter {
    const meter = this.meters.get(job) ?? new SpeedMeter();
    this.meters.set(job, meter);
    return meter;
  }

  dismiss(job: Job): void {
    this.incomplete = this.incomplete.filter((other) => other !== job);
    this.notify();
  }

  private follow(change: JobChange): void {
    if (change.type === "problem") return this.notices.error("error.journal", change.failure);
    if (change.type === "history" || change.type === "questions") return;
    if (change.type === "progress") this.meterOf(change.job).record(change.job.progress, performance.now());
    if (change.type === "ended" && change.job.report) this.tellOfEnd(change.job, change.job.report);
    const fractions = this.jobs.jobs.map((job) => this.meterOf(job).fraction ?? 0);
    this.platform.window.setProgress(
      fractions.length ? fractions.reduce((a, b) => a + b) / fractions.length : undefined,
    );
    this.notify();
  }

  private tellOfEnd(job: Job, { operation, notDone, outcome }: JobReport): void {
    const { kind } = job.request;
    const hasFailures = notDone.some(({ failure }) => failure);
    // Only the newest report of mere skips is kept; one of failures stays until it has been seen.
    this.incomplete = this.incomplete.filter(({ report }) => report?.notDone.some(({ failure }) => failure));
    if (kind === "finish" || kind === "roll-back")
      this.incomplete = this.incomplete.filter((other) => !wasCutOff(other, operation));
    if (hasFailures || (notDone.length && outcome !== "cancelled")) this.incomplete.push(job);

    if (operation) {
      const isUndone = operation.state === "undone";
      const reverse = (): void => void this.jobs.run({ kind: isUndone ? "redo" : "undo", operation: operation.id });
      const isRedone = kind === "redo" && outcome === "done" && notDone.length === 0;
      this.notices.show({
        kind: "info",
        label: standingOf(operation) ?? (isRedone ? "toast.redone" : kind === "undo" ? "toast.notUndone" : undefined),
        message: describeOperation(operation),
        action: operation.reversible ? { label: isUndone ? "command.redo" : "command.undo", run: reverse } : undefined,
      });
    }
    if (Date.now() - job.startedAt > LONG_JOB_MS && outcome !== "cancelled" && !this.platform.window.hasFocus()) {
      const title = this.i18n.translate(notDone.length ? "report.incomplete" : "report.finished");
      const isWhole = operation?.state === "done" && notDone.length === 0;
      const subject = isWhole ? describeOperation(operation) : describeRequest(job.request);
      this.platform.desktop.notify(title, this.i18n.say(subject));
    }
  }
}

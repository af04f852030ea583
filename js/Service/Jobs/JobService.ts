import type {
  Answer,
  FromEngine,
  JobProgress,
  JobReport,
  JobRequest,
  OperationSummary,
  Question,
  ToEngine,
} from "../../Engine/Jobs/protocol.ts";
import { NO_PROGRESS } from "../../Engine/Jobs/protocol.ts";
import type { Failure } from "../../Model/Failure.ts";
import type { Channel, ConnectEngine } from "../../Platform/Background.ts";
import { Service } from "../Service.ts";

export interface Job {
  readonly id: number;
  readonly request: JobRequest;
  readonly startedAt: number;
  progress: JobProgress;
  /** Set once the job has ended. */
  report?: JobReport;
}

export interface OpenQuestion {
  job: Job;
  id: number;
  question: Question;
}

export type JobChange =
  | { type: "jobs" | "questions" | "history" }
  | { type: "progress" | "ended"; job: Job }
  | { type: "problem"; failure: Failure }
  /** `wasBusy` says whether jobs were cut off. */
  | { type: "engine-stopped"; wasBusy: boolean };

/** The window's side of the engine: the running jobs, their questions, and what the journal holds. */
export class JobService extends Service<JobChange> {
  private engine?: Channel<ToEngine>;
  private nextJob = 1;
  private readonly running = new Map<number, { job: Job; resolve: (report: JobReport) => void }>();
  private open: OpenQuestion[] = [];
  private operations?: OperationSummary[];

  constructor(private readonly connect: ConnectEngine) {
    super({ type: "jobs" });
  }

  get jobs(): Job[] {
    return [...this.running.values()].map(({ job }) => job);
  }

  get questions(): readonly OpenQuestion[] {
    return this.open;
  }

  /** Newest first. Unknown until the engine has started. */
  get history(): readonly OperationSummary[] | undefined {
    return this.operations;
  }

  /** Starts the engine, for when a job is likely soon. */
  warmUp(): void {
    this.engine ??= this.connect(
      (message) => this.receive(message),
      (reason) => this.onEngineStop(reason),
    );
  }

  /** Starts the engine if need be. Gives nothing if it cannot start. */
  async loadHistory(): Promise<readonly OperationSummary[]> {
    this.warmUp();
    await this.until(() => this.operations !== undefined || !this.engine);
    return this.operations ?? [];
  }

  hasEndedWithin(job: Job, patienceMs: number): Promise<boolean> {
    return new Promise((resolve) => {
      setTimeout(() => resolve(false), patienceMs);
      void this.until(() => job.report !== undefined).then(() => resolve(true));
    });
  }

  run(request: JobRequest): Promise<JobReport> {
    const job: Job = { id: this.nextJob++, request, startedAt: Date.now(), progress: NO_PROGRESS };
    return new Promise((resolve) => {
      this.running.set(job.id, { job, resolve });
      this.warmUp();
      this.engine?.send({ type: "start", job: job.id, request });
      this.notify({ type: "jobs" });
    });
  }

  control(job: Job, type: "pause" | "resume" | "cancel"): void {
    this.engine?.send({ type, job: job.id });
  }

  answer({ job, id }: OpenQuestion, answer: Answer): void {
    this.engine?.send({ type: "answer", job: job.id, question: id, answer });
    this.closeQuestions((open) => open.job === job && (open.id === id || answer.choice === "cancel"));
  }

  dispose(): void {
    this.engine?.close();
    this.engine = undefined;
  }

  private until(condition: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      if (condition()) return resolve();
      const unsubscribe = this.subscribe(() => {
        if (!condition()) return;
        unsubscribe();
        resolve();
      });
    });
  }

  private receive(message: FromEngine): void {
    if (message.type === "problem") return this.notify(message);
    if (message.type === "history") {
      this.operations = message.operations;
      return this.notify({ type: "history" });
    }
    const job = this.running.get(message.job)?.job;
    if (!job) return;
    switch (message.type) {
      case "progress":
        job.progress = message.progress;
        return this.notify({ type: "progress", job });
      case "question": {
        const asked = { job, id: message.id, question: message.question };
        const index = this.open.findIndex((open) => open.job === job && open.id === message.id);
        this.open = index < 0 ? [...this.open, asked] : this.open.with(index, asked);
        return this.notify({ type: "questions" });
      }
      case "withdraw":
        return this.closeQuestions((open) => open.job === job && open.id === message.id);
      case "end":
        return this.end(job, message.report);
    }
  }

  private closeQuestions(isClosed: (open: OpenQuestion) => boolean): void {
    this.open = this.open.filter((open) => !isClosed(open));
    this.notify({ type: "questions" });
  }

  private end(job: Job, report: JobReport): void {
    job.report = report;
    this.running.get(job.id)?.resolve(report);
    this.running.delete(job.id);
    this.closeQuestions((open) => open.job === job);
    this.notify({ type: "ended", job });
  }

  private onEngineStop(detail: string): void {
    const { jobs } = this;
    this.engine = undefined;
    this.operations = undefined;
    for (const job of jobs) {
      const path = job.progress.current || subjectOf(job.request).first;
      const failure: Failure = { code: "engine-stopped", path, detail };
      this.end(job, { outcome: "failed", results: [], notDone: [{ path, failure }] });
    }
    this.notify({ type: "engine-stopped", wasBusy: jobs.length > 0 });
  }
}

/** How many items a request is about, and the first of them. */
export function subjectOf(request: JobRequest): { count: number; first: string } {
  if ("sources" in request) return { count: request.sources.length, first: request.sources[0] ?? "" };
  return { count: 1, first: "source" in request ? request.source : "name" in request ? request.name : "" };
}

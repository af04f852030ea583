import { Control } from "./Control.ts";
import {
  NO_PROGRESS,
  type Answer,
  type FromEngine,
  type JobProgress,
  type JobReport,
  type JobRequest,
} from "./protocol.ts";
import { Questions } from "./Questions.ts";
import type { Assignment, FromWorker, ToWorker } from "./threadMessages.ts";
import type { WorkerClient } from "./WorkerPool.ts";

export interface Supervision {
  send(message: FromEngine): void;
  assign(job: SupervisedJob): Assignment;
  onDevicesChanged(): void;
  onEnd(job: SupervisedJob, report: JobReport): void;
}

/** A job as the main thread sees it. */
export class SupervisedJob implements WorkerClient {
  readonly control = new Control();
  /** The devices that it wants or, unless it is queued, has. */
  devices: string[] = [];
  heardAt = performance.now();
  /** False once it has turned out long, or has waited for the user. */
  isBrief = true;
  private progress: JobProgress = { ...NO_PROGRESS };
  private toWorker?: (message: ToWorker) => void;
  private readonly questions: Questions;

  constructor(
    readonly id: number,
    readonly request: JobRequest,
    private readonly supervision: Supervision,
  ) {
    this.questions = new Questions({
      show: (question, content) => supervision.send({ type: "question", job: id, id: question, question: content }),
      withdraw: (question) => supervision.send({ type: "withdraw", job: id, id: question }),
      resolve: (question, choice, password) => this.toWorker?.({ type: "answer", id: question, choice, password }),
    });
  }

  /** A paused job lets others have its devices, and queues for them again. */
  setPaused(isPaused: boolean): void {
    if (isPaused === this.control.is("paused")) return;
    if (!isPaused && this.devices.length > 0) this.control.set("queued", true);
    this.control.set("paused", isPaused);
    this.supervision.onDevicesChanged();
    this.tellProgress();
  }

  stop(reason: "cancelled" | "abandoned"): void {
    this.control.set(reason, true);
    this.questions.close();
    this.supervision.onDevicesChanged();
  }

  answer(question: number, answer: Answer): void {
    if (answer.choice === "cancel") this.stop("cancelled");
    else this.questions.answer(question, answer);
  }

  grantDevices(): void {
    this.heardAt = performance.now();
    this.control.set("queued", false);
    this.tellProgress();
  }

  tellProgress(): void {
    const state = this.control.is("paused") ? "paused" : this.control.is("queued") ? "queued" : this.progress.state;
    this.supervision.send({ type: "progress", job: this.id, progress: { ...this.progress, state } });
  }

  onStart(send: (message: ToWorker) => void): void {
    this.toWorker = send;
    this.progress.state = "planning";
    send({ type: "run", assignment: this.supervision.assign(this) });
    this.tellProgress();
  }

  onMessage(message: Exclude<FromWorker, { type: "ready" }>): void {
    this.heardAt = performance.now();
    switch (message.type) {
      case "progress":
        this.progress = message.progress;
        return this.tellProgress();
      case "question":
        return this.questions.add(message.id, message.question);
      case "withdraw":
        return this.questions.withdraw(message.id);
      case "devices":
        this.devices = message.devices;
        this.isBrief = false;
        this.supervision.onDevicesChanged();
        if (this.control.is("queued")) this.tellProgress();
        return;
      case "problem":
        return this.supervision.send(message);
      case "end":
        this.questions.close();
        return this.supervision.onEnd(this, message.report);
    }
  }
}

import { join } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { bestEffort } from "../files.ts";
import { startThread, type Thread } from "../../Threads/threads.ts";
import type { ErrandKind, Errands, ScoutOrders } from "./protocol.ts";

/** How long a scout that nobody uses waits for the next piece of work. */
const KEPT_MS = 20_000;
/** One that takes longer over errands that nobody wants any more would keep a slow drive busy. */
const GRACE_MS = 100;

/** A second thread for work that is mostly the kernel's. It is never waited for, so it may be slow, hang or fail. */
export class Scout {
  private static resting?: Scout;
  /** The messages that are due from it and that nobody wants, beginning with the one that says it is up. */
  private unwanted = 1;
  private awaited = 0;
  private timer?: NodeJS.Timeout;

  private constructor(
    private readonly worker: Thread,
    private readonly port: MessagePort,
  ) {}

  /** Without koffi the thread fails, and is then never up. */
  static start(script?: string): Scout | undefined {
    if (process.platform !== "linux") return undefined;
    return bestEffort(() => {
      const { port1, port2 } = new MessageChannel();
      const workerData: ScoutOrders = { port: port2 };
      const worker = startThread(script ?? join(__dirname, "scout.js"), { workerData, transferList: [port2] });
      worker.on("error", () => undefined).unref();
      return new Scout(worker, port1);
    });
  }

  static takeResting(): Scout | undefined {
    const scout = Scout.resting;
    Scout.resting = undefined;
    clearTimeout(scout?.timer);
    return scout;
  }

  /** Has one ready for work that is about to come. */
  static expect(): void {
    if (!Scout.resting) Scout.start()?.rest();
  }

  get isUp(): boolean {
    while (this.unwanted > 0 && receiveMessageOnPort(this.port)) this.unwanted--;
    return this.unwanted === 0;
  }

  send<Kind extends ErrandKind>(kind: Kind, errand: Errands[Kind]["errand"]): void {
    this.awaited++;
    this.port.postMessage({ kind, errand });
  }

  /** The report on the oldest errand, if it has come. */
  receive(): unknown {
    const received = this.awaited > 0 && this.isUp ? receiveMessageOnPort(this.port) : undefined;
    if (received) this.awaited--;
    return received?.message;
  }

  rest(): void {
    const wasBusy = this.awaited > 0;
    this.unwanted += this.awaited;
    this.awaited = 0;
    Scout.takeResting()?.end();
    Scout.resting = this;
    if (wasBusy) this.timer = setTimeout(() => this.endAfter(this.isUp ? KEPT_MS : 0), GRACE_MS).unref();
    else this.endAfter(KEPT_MS);
  }

  private endAfter(delayMs: number): void {
    this.timer = setTimeout(() => Scout.takeResting()?.end(), delayMs).unref();
  }

  private end(): void {
    this.port.close();
    this.worker.end();
  }
}

import { transferableAbortController } from "node:util";
import { toFailure } from "../../Model/Failure.ts";
import { connectToParent } from "./channel.ts";
import { letWindowGoFirst } from "./priority.ts";
import { exitIfAsked } from "./threads.ts";
import type { FromTasks, TaskShapes, ToTasks } from "./protocol.ts";

export interface Task<Progress> {
  /** A task that makes blocking calls must report now and then, because a cancelled one may only be able to end here. */
  report(progress: Progress): void;
  /** For ending a child process. A task that makes blocking calls never hears it; its thread is ended instead. */
  signal: AbortSignal;
}

export type TaskHandlers<Tasks extends TaskShapes<Tasks>> = {
  [Name in keyof Tasks]: (
    input: Tasks[Name]["input"],
    task: Task<Tasks[Name]["progress"]>,
  ) => Tasks[Name]["result"] | Promise<Tasks[Name]["result"]>;
};

/** The main function of a NAME.tasks.ts: runs what a TaskRunner of that name asks for, one task at a time. */
export function serveTasks<Tasks extends TaskShapes<Tasks>>(handlers: TaskHandlers<Tasks>): void {
  const send = connectToParent<ToTasks, FromTasks>((message) =>
    message.type === "cancel" ? cancelled.abort() : void run(message.name as keyof Tasks, message.input),
  );
  // The runtime's threads have no global AbortController.
  const cancelled = transferableAbortController();
  const report = (value: unknown): void => {
    exitIfAsked();
    send({ type: "progress", value });
  };
  const task: Task<unknown> = { report, signal: cancelled.signal };
  const run = async (name: keyof Tasks, input: unknown): Promise<void> => {
    try {
      send({ type: "done", value: await handlers[name](input, task) });
    } catch (error) {
      send({ type: "failed", failure: toFailure(error, typeof input === "string" ? input : "") });
    }
  };
  letWindowGoFirst();
}

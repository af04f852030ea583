/** The messages between the window and a thread that runs tasks: long readings that report progress. */
import type { Failure } from "../../Model/Failure.ts";

export interface TaskShape {
  input: unknown;
  progress: unknown;
  result: unknown;
}

/** A feature's tasks by name, declared in its own protocol.ts. */
export type TaskShapes<Tasks> = Record<keyof Tasks, TaskShape>;

export type ToTasks = { type: "run"; name: string; input: unknown } | { type: "cancel" };

export type FromTasks =
  { type: "progress"; value: unknown } | { type: "done"; value: unknown } | { type: "failed"; failure: Failure };

/** The messages between the window and a thread that runs tasks: long operations that report progress. */
import type { Failure } from "../../Model/Failure.ts";
import type { TaskThreads } from "../registry.ts";

/** The compiled scripts that threads and processes are started from. tools/bundles.js has their sources. */
export type Script = "reader" | "engine" | "prefetch" | "clipboard.tasks" | `${TaskThreadName}.tasks`;

export type TaskThreadName = keyof TaskThreads;
export type TasksOf<Name extends TaskThreadName> = TaskThreads[Name] & TaskShapes<TaskThreads[Name]>;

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

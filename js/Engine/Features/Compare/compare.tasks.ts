import { serveTasks } from "../../Threads/serveTasks.ts";
import { preview } from "./preview.ts";
import type { CompareTasks } from "./protocol.ts";

serveTasks<CompareTasks>({ preview: (input, task) => preview(input, (copies) => task.report(copies)) });

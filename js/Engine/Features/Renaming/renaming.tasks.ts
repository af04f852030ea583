import { compileRule, type NameRule } from "../../../Model/NameRule.ts";
import type { Task } from "../../Threads/protocol.ts";
import { serveTasks } from "../../Threads/serveTasks.ts";
import { checkNames, readItems, type Item } from "./preview.ts";

/** The items' details are cached for as long as `batch` stays the same. */
let read: { batch: number; items: Item[] } | undefined;

export const tasks = serveTasks({
  /** Only "naming" runs the user's pattern; the rest waits for the drive. */
  preview(
    { batch, paths, rule }: { batch: number; paths: string[]; rule: NameRule },
    task: Task<"naming" | "checking">,
  ) {
    if (read?.batch !== batch) read = { batch, items: readItems(paths) };
    task.report("naming");
    let names: string[];
    try {
      names = read.items.map(compileRule(rule));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      // The cause comes last, after the pattern.
      return { badPattern: error.message.split(": ").at(-1) ?? "" };
    }
    task.report("checking");
    return checkNames(read.items, names);
  },
});

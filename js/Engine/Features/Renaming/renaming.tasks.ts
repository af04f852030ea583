import { compileRule } from "../../../Model/NameRule.ts";
import { serveTasks } from "../../Threads/serveTasks.ts";
import { checkNames, readItems, type Item } from "./preview.ts";
import type { RenamingTasks } from "./protocol.ts";

let read: { batch: number; items: Item[] } | undefined;

serveTasks<RenamingTasks>({
  preview({ batch, paths, rule }, task) {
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

import type { Command, Context } from "./Command.ts";
import { isOutsideTrash } from "./conditions.ts";
import { showResults } from "./showResults.ts";

async function reverse(context: Context, kind: "undo" | "redo"): Promise<void> {
  const { jobs, notices } = context;
  const wanted = kind === "undo" ? "done" : "undone";
  const history = await jobs.loadHistory();
  // A job that is still running may be the very one that is meant; the engine decides that.
  if (jobs.jobs.length || history.some(({ state, reversible }) => reversible && state === wanted)) {
    return showResults(context, jobs.run({ kind }));
  }
  notices.show({ kind: "info", message: { key: kind === "undo" ? "toast.nothingToUndo" : "toast.nothingToRedo" } });
}

export const historyCommands: Command[] = [
  { id: "undo", label: "command.undo", keys: ["$mod+Z"], run: (context) => reverse(context, "undo") },
  { id: "redo", label: "command.redo", keys: ["$mod+Shift+Z", "$mod+Y"], run: (context) => reverse(context, "redo") },
  {
    id: "history",
    label: "command.history",
    keys: ["$mod+Shift+H"],
    checked: ({ workspace }) => workspace.panel === "history",
    run: ({ workspace }) => workspace.togglePanel("history"),
  },
  {
    id: "verifyCopies",
    label: "command.verifyCopies",
    menu: { group: "view", when: (context) => context.selection.count === 0 && isOutsideTrash(context) },
    checked: ({ settings }) => settings.values.verifyCopies,
    run: ({ settings }) => settings.change({ verifyCopies: !settings.values.verifyCopies }),
  },
];

import { baseOf } from "../Model/Location.ts";
import type { Command } from "./Command.ts";
import { leaveFinding } from "./navigate.ts";

export const viewCommands: Command[] = [
  {
    id: "filter",
    label: "command.filter",
    section: "view",
    keys: ["$mod+I"],
    scope: "everywhere",
    run({ dir, workspace }) {
      dir.options.setFilter(dir.options.filter ?? "");
      workspace.focus("filter");
    },
  },
  {
    id: "showHidden",
    label: "command.showHidden",
    section: "view",
    keys: ["$mod+H"],
    menu: { group: "view", when: ({ selection }) => selection.count === 0 },
    checked: ({ dir }) => dir.options.showsHidden,
    run: ({ dir }) => dir.options.toggleHidden(),
  },
  {
    id: "selectAll",
    label: "command.selectAll",
    section: "edit",
    keys: ["$mod+A"],
    run({ selection, workspace }) {
      selection.selectAll();
      workspace.focus("list");
    },
  },
  {
    id: "dismiss",
    label: "command.dismiss",
    keys: ["Escape"],
    /** Puts away one thing, the most intrusive first. */
    run({ notices, activity, dir, selection }) {
      const error = notices.notices.findLast(({ kind }) => kind === "error");
      const reported = activity.shown.findLast(({ report }) => report);
      if (error) notices.dismiss(error);
      else if (reported) activity.dismiss(reported);
      else if (dir.options.filter !== undefined) dir.options.setFilter(undefined);
      else if (baseOf(dir.getDir()) && selection.count === 0) void leaveFinding(dir);
      else selection.clear();
    },
  },
];

/** The rules for which duplicates to keep. They only select the other copies, and remove nothing. */
import { dirname, join, resolve, sep } from "node:path";
import { CANCEL } from "../PromptService.ts";
import type { Services } from "../Services.ts";
import type { Pane } from "../WorkspaceService.ts";
import { type Copy, eachGroup, groupsOf } from "./groupsOf.ts";

export type KeepRule = "newest" | "oldest" | "folder";

/** Returns the copies to keep. If it returns none, nothing in that group is selected. */
type Keeper = (group: Copy[]) => Copy[];

/** Among copies of the same age the shortest path stays, as "a.jpg" is more likely the original than "a (2).jpg". */
export function byAge(rule: "newest" | "oldest"): Keeper {
  const rank = ({ modified = 0 }: Copy): number => (rule === "newest" ? -modified : modified);
  const isBetter = (a: Copy, b: Copy): boolean =>
    (rank(a) - rank(b) || a.path.length - b.path.length || (a.path < b.path ? -1 : 1)) < 0;
  return (group) =>
    group.some(({ modified }) => modified === undefined) ? [] : [group.reduce((a, b) => (isBetter(b, a) ? b : a))];
}

/** Includes subfolders, except for the folder that was searched, since that would match every copy. */
export function byFolder(folder: string, searched: string): Keeper {
  const prefix = join(folder, sep);
  return (group) =>
    group.filter(({ path }) => (folder === searched ? dirname(path) === folder : path.startsWith(prefix)));
}

export function spareCopies(group: Copy[], keep: Keeper): Copy[] {
  const staying = new Set(keep(group).map(({ path }) => path));
  return staying.size ? group.filter(({ path }) => !staying.has(path)) : [];
}

export async function chooseCopies(context: Services & Pane, rule: KeepRule): Promise<void> {
  const { dir, selection, notices } = context;
  const { table } = dir.getFileList();
  const keep = rule === "folder" ? await askForFolder(context) : byAge(rule);
  if (!keep) return;
  const groups = await groupsOf(table);
  const marks = new Uint8Array(table.count);
  await eachGroup(groups, (group) => spareCopies(group, keep).forEach(({ id }) => (marks[id] = 1)));
  if (dir.getFileList().table !== table) return;
  selection.selectMarked(marks);
  notices.show({ kind: "info", message: { key: "duplicates.chosen", values: { count: selection.count } } });
}

/** Suggests the folder of the row at the cursor. */
async function askForFolder({ dir, selection, prompts }: Services & Pane): Promise<Keeper | undefined> {
  const searched = dir.finding?.folder ?? "";
  const rows = dir.getFileList();
  const value = dirname(rows.at(Math.max(0, selection.cursorRow))?.path ?? searched);
  const groups = await groupsOf(rows.table);
  // A text field drops the line breaks that a name may have.
  const keeperFor = (text: string): Keeper =>
    byFolder(text === value.replace(/[\r\n]/g, "") ? value : resolve(searched, text), searched);
  const { action, text } = await prompts.ask({
    title: { key: "duplicates.folderTitle" },
    body: { key: "duplicates.folderBody" },
    input: {
      value,
      problemWith: async (text) => {
        const keep = keeperFor(text);
        let hasCopies = false;
        await eachGroup(groups, (group) => void (hasCopies ||= keep(group).length > 0));
        return hasCopies ? undefined : { key: "duplicates.noneThere" };
      },
    },
    choices: [CANCEL, { action: "confirm", label: "duplicates.selectOthers", tone: "primary" }],
  });
  return action === "confirm" ? keeperFor(text) : undefined;
}

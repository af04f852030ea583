import type { Command, Context } from "./Command.ts";
import { hasSelection, isOutsideTrash } from "./conditions.ts";
import { chooseProgram, OPEN_AT_MOST } from "./programs.ts";

const OPEN_UNASKED = 10;

async function openSelection(context: Context): Promise<void> {
  const { selection, dir, files, prompts, notices } = context;
  if (selection.count > OPEN_AT_MOST) {
    return notices.show({ kind: "error", message: { key: "openMany.tooMany", values: { most: OPEN_AT_MOST } } });
  }
  const entries = await selection.entries();
  const documents = entries.filter(({ isFolder }) => !isFolder);
  if (documents.length === 0 && entries[0]) return void (await dir.setDir(entries[0].path));
  const title = { key: "openMany.title", values: { count: documents.length } } as const;
  const isWanted =
    documents.length <= OPEN_UNASKED ||
    (await prompts.confirm(title, { key: "openMany.body" }, "command.open", "primary"));
  if (isWanted) for (const { path } of documents) await files.open(path, () => void chooseProgram(context, [path]));
}

export const openCommands: Command[] = [
  {
    id: "open",
    label: "command.open",
    section: "file",
    keys: ["Enter"],
    scope: "list",
    menu: { group: "open" },
    enabled: hasSelection,
    run: openSelection,
  },
  {
    id: "showInFolder",
    label: "command.showInFolder",
    section: "file",
    menu: { group: "open", when: isOutsideTrash },
    enabled: ({ selection }) => selection.count === 1,
    run: ({ selection, files }) => selection.single && files.showInFolder(selection.single.path),
  },
];

import { pagePacer } from "../Service/pagePacer.ts";
import type { Command, Context } from "./Command.ts";
import { canChangeSelection, hasSelection, isAmongFiles, isInTrash } from "./conditions.ts";
import { removeCopies, showsDuplicates } from "./duplicates.ts";

async function moveToTrash(context: Context): Promise<void> {
  if (showsDuplicates(context)) return removeCopies(context, false);
  await context.files.remove(await context.selection.paths());
}

async function deleteForGood(context: Context): Promise<void> {
  if (showsDuplicates(context)) return removeCopies(context, true);
  const { selection, files } = context;
  const entries = await selection.entries();
  const paths = entries.map(({ path }) => path);
  await files.removeForGood(paths, entries[0]?.name);
}

/** Deletes what is listed now, so whatever reaches the trash while the question is open stays. */
async function emptyTrash({ dir, files }: Context): Promise<void> {
  const rows = dir.getFileList();
  const paths: string[] = [];
  await pagePacer().inChunks(rows.length, (from, to) => {
    for (let row = from; row < to; row++) paths.push(rows.pathOf(rows.idAt(row)));
  });
  await files.removeForGood(paths, rows.at(0)?.name);
}

const hasTrashedSelection = (context: Context): boolean => isInTrash(context) && hasSelection(context);

export const trashCommands: Command[] = [
  {
    id: "delete",
    label: "command.delete",
    section: "file",
    keys: ["Delete"],
    scope: "list",
    menu: { group: "remove", when: isAmongFiles },
    enabled: (context) => canChangeSelection(context) || hasTrashedSelection(context),
    run: (context) => (isInTrash(context) ? deleteForGood(context) : moveToTrash(context)),
  },
  {
    id: "restore",
    label: "command.restore",
    section: "file",
    menu: { group: "edit", when: isInTrash },
    enabled: hasTrashedSelection,
    run: async ({ selection, files }) => files.restore(await selection.paths()),
  },
  {
    id: "deleteForGood",
    label: "command.deleteForGood",
    section: "file",
    keys: ["Shift+Delete"],
    scope: "list",
    menu: { group: "remove", when: isInTrash },
    enabled: (context) => canChangeSelection(context) || hasTrashedSelection(context),
    run: deleteForGood,
  },
  {
    id: "emptyTrash",
    label: "command.emptyTrash",
    section: "file",
    menu: { group: "remove", when: isInTrash },
    enabled: (context) => {
      const { dir } = context;
      return isInTrash(context) && !dir.isLoading && !dir.options.filter && dir.getFileList().length > 0;
    },
    run: emptyTrash,
  },
];

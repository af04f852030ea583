import type { Command, Context } from "./Command.ts";
import { canChangeSelection, canWriteHere, hasSelection, isOutsideTrash } from "./conditions.ts";
import { showResults } from "./showResults.ts";

const menu = { group: "clipboard", when: isOutsideTrash } as const;

export const clipboardCommands: Command[] = [
  {
    id: "cut",
    label: "command.cut",
    keys: ["$mod+X"],
    scope: "list",
    menu,
    enabled: canChangeSelection,
    run: async ({ selection, files }) => files.cut(await selection.paths()),
  },
  {
    id: "copy",
    label: "command.copy",
    keys: ["$mod+C"],
    scope: "list",
    menu,
    enabled: (context) => hasSelection(context) && isOutsideTrash(context),
    run: async ({ selection, files }) => files.copy(await selection.paths()),
  },
  {
    id: "paste",
    label: "command.paste",
    keys: ["$mod+V"],
    menu,
    enabled: (context) => (canWriteHere(context) || context.dir.opening !== undefined) && context.files.canPaste(),
    async run(context) {
      const { dir, files } = context;
      if ((await dir.arrived()) && isOutsideTrash(context)) await showResults(context, files.paste(dir.getDir()));
    },
  },
  {
    id: "pasteImage",
    label: "command.pasteImage",
    // The key comes here when there are no files to paste.
    keys: ["$mod+V"],
    menu,
    enabled: (context) => canWriteHere(context) && context.files.hasImageInClipboard(),
    async run(context) {
      const { dir, files } = context;
      if ((await dir.arrived()) && canWriteHere(context))
        await showResults(context, files.pasteFromClipboard(dir.getDir()));
    },
  },
  {
    id: "pasteInto",
    label: "command.pasteInto",
    menu: { group: "clipboard", when: canPasteInto },
    enabled: canPasteInto,
    run: ({ selection, files }) => selection.single && files.paste(selection.single.path),
  },
];

function canPasteInto(context: Context): boolean {
  return isOutsideTrash(context) && context.selection.single?.isFolder === true && context.files.canPaste();
}

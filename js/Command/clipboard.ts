import type { JobReport } from "../Engine/Jobs/protocol.ts";
import type { Command, Context } from "./Command.ts";
import { canChangeSelection, canWriteHere, hasSelection, isAmongFiles, isOutsideTrash } from "./conditions.ts";
import { showResults } from "./showResults.ts";

const menu = { group: "clipboard", when: isAmongFiles } as const;

export const clipboardCommands: Command[] = [
  {
    id: "cut",
    label: "command.cut",
    section: "edit",
    keys: ["$mod+X"],
    scope: "list",
    menu,
    enabled: canChangeSelection,
    run: async ({ selection, files }) => files.cut(await selection.paths()),
  },
  {
    id: "copy",
    label: "command.copy",
    section: "edit",
    keys: ["$mod+C"],
    scope: "list",
    menu: { ...menu, when: isOutsideTrash },
    enabled: (context) => hasSelection(context) && isOutsideTrash(context),
    run: async ({ selection, files }) => files.copy(await selection.paths()),
  },
  {
    id: "paste",
    label: "command.paste",
    section: "edit",
    keys: ["$mod+V"],
    menu,
    enabled: (context) => (canWriteHere(context) || context.dir.opening !== undefined) && mayHoldFiles(context),
    async run(context) {
      const { dir } = context;
      if ((await dir.arrived()) && isAmongFiles(context)) await showResults(context, paste(context, dir.getDir()));
    },
  },
  {
    id: "pasteImage",
    label: "command.pasteImage",
    section: "edit",
    // The key comes here when there are no files to paste.
    keys: ["$mod+V"],
    menu,
    enabled: (context) => canWriteHere(context) && context.files.hasImageInClipboard(),
    async run(context) {
      const { dir } = context;
      if ((await dir.arrived()) && canWriteHere(context)) await showResults(context, pasteImage(context, dir.getDir()));
    },
  },
  {
    id: "pasteInto",
    label: "command.pasteInto",
    section: "edit",
    menu: { group: "clipboard", when: canPasteInto },
    enabled: canPasteInto,
    run: (context) => context.selection.single && paste(context, context.selection.single.path),
  },
];

function canPasteInto(context: Context): boolean {
  return isAmongFiles(context) && context.selection.single?.isFolder === true && mayHoldFiles(context);
}

/** Addresses that cannot be pasted count too, so that trying says why; with an image, the image is what is meant. */
function mayHoldFiles({ clipboard, files }: Context): boolean {
  return clipboard.isPending || files.canPaste() || (clipboard.refused !== undefined && !clipboard.hasImage());
}

async function paste(context: Context, destination: string): Promise<JobReport | undefined> {
  const { clipboard, files, notices } = context;
  await clipboard.settled();
  if (files.canPaste()) return files.paste(destination);
  if (clipboard.hasImage()) return pasteImage(context, destination);
  const name = clipboard.refused;
  if (name !== undefined) notices.show({ kind: "error", message: { key: "drag.notLocal", values: { name } } });
  return undefined;
}

async function pasteImage({ clipboard, files }: Context, destination: string): Promise<JobReport | undefined> {
  await clipboard.fetchImage();
  return files.pasteFromClipboard(destination);
}

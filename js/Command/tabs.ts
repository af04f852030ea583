import { MOST_TABS, type WorkspaceService } from "../Service/WorkspaceService.ts";
import type { Command, Context } from "./Command.ts";
import { hasSelection } from "./conditions.ts";
import { showResults } from "./showResults.ts";

const anywhere = { section: "tabs", scope: "everywhere" } as const;

const hasOtherTabs = ({ workspace }: Context): boolean => workspace.tabs.length > 1;
const isSplit = ({ workspace }: Context): boolean => workspace.otherPane !== undefined;
const placeOf = ({ tabs, tab }: WorkspaceService): number => tabs.indexOf(tab);

function showTab(workspace: WorkspaceService, index: number): void {
  const tab = workspace.tabs.at(index % workspace.tabs.length);
  if (tab) workspace.activate(tab);
}

/** Folders come first in every order, so this need not look at the files. */
function hasFolderSelected(context: Context): boolean {
  const { selection, dir } = context;
  if (!hasSelection(context) || selection.count > MOST_TABS) return false;
  const { ids, folderCount } = dir.getFileList().order;
  return ids.subarray(0, folderCount).some((id) => selection.has(id));
}

function canReachOtherPane({ workspace, dir }: Context): boolean {
  const other = workspace.otherPane?.dir;
  if (!other || other.opening !== undefined || other.getDir() === dir.getDir()) return false;
  return other.can("create");
}

async function sendToOtherPane(context: Context, kind: "copy" | "move"): Promise<void> {
  const { workspace, selection, files } = context;
  const other = workspace.otherPane;
  if (!other) return;
  const destination = other.dir.getDir();
  const job = selection.paths().then((paths) => files.transfer(kind, paths, destination));
  await showResults({ ...context, ...other }, job);
}

const numberedTabs = ([1, 2, 3, 4, 5, 6, 7, 8] as const).map((number): Command => ({
  id: `tab${number}`,
  label: `command.tab${number}`,
  keys: [`Alt+${number}`],
  scope: "everywhere",
  enabled: (context) => hasOtherTabs(context) && number <= context.workspace.tabs.length,
  run: ({ workspace }) => showTab(workspace, number - 1),
}));

export const tabCommands: Command[] = [
  {
    id: "newTab",
    label: "command.newTab",
    keys: ["$mod+T"],
    ...anywhere,
    run: ({ workspace, dir, address }) => workspace.openTab(dir.getDir() || address.home),
  },
  {
    id: "openInTab",
    label: "command.openInTab",
    section: "tabs",
    keys: ["$mod+Enter"],
    scope: "list",
    menu: { group: "open", when: hasFolderSelected },
    enabled: hasFolderSelected,
    async run({ selection, workspace }) {
      const folders = (await selection.entries()).filter(({ isFolder }) => isFolder);
      for (const { path } of folders) if (!workspace.openTab(path, { background: true })) return;
    },
  },
  {
    id: "closeTab",
    label: "command.closeTab",
    keys: ["$mod+W"],
    ...anywhere,
    enabled: hasOtherTabs,
    run: ({ workspace }) => workspace.closeTab(),
  },
  {
    id: "closeOtherTabs",
    label: "command.closeOtherTabs",
    section: "tabs",
    enabled: hasOtherTabs,
    run({ workspace }) {
      for (const tab of workspace.tabs.toReversed()) if (tab !== workspace.tab) workspace.closeTab(tab);
    },
  },
  {
    id: "reopenTab",
    label: "command.reopenTab",
    keys: ["$mod+Shift+T"],
    ...anywhere,
    enabled: ({ workspace }) => workspace.canReopen,
    run: ({ workspace }) => workspace.reopenTab(),
  },
  {
    id: "nextTab",
    label: "command.nextTab",
    keys: ["Control+Tab", "$mod+PageDown"],
    ...anywhere,
    repeats: true,
    enabled: hasOtherTabs,
    run: ({ workspace }) => showTab(workspace, placeOf(workspace) + 1),
  },
  {
    id: "previousTab",
    label: "command.previousTab",
    keys: ["Control+Shift+Tab", "$mod+PageUp"],
    ...anywhere,
    repeats: true,
    enabled: hasOtherTabs,
    run: ({ workspace }) => showTab(workspace, placeOf(workspace) - 1),
  },
  {
    id: "moveTabBack",
    label: "command.moveTabBack",
    keys: ["$mod+Shift+PageUp"],
    ...anywhere,
    repeats: true,
    enabled: ({ workspace }) => placeOf(workspace) > 0,
    run: ({ workspace }) => workspace.moveTab(workspace.tab, placeOf(workspace) - 1),
  },
  {
    id: "moveTabOn",
    label: "command.moveTabOn",
    keys: ["$mod+Shift+PageDown"],
    ...anywhere,
    repeats: true,
    enabled: ({ workspace }) => placeOf(workspace) < workspace.tabs.length - 1,
    run: ({ workspace }) => workspace.moveTab(workspace.tab, placeOf(workspace) + 1),
  },
  ...numberedTabs,
  {
    id: "lastTab",
    label: "command.lastTab",
    keys: ["Alt+9"],
    scope: "everywhere",
    enabled: hasOtherTabs,
    run: ({ workspace }) => showTab(workspace, -1),
  },
  {
    id: "split",
    label: "command.split",
    keys: ["F3"],
    ...anywhere,
    checked: isSplit,
    run: ({ workspace }) => (workspace.otherPane ? workspace.closePane(workspace.otherPane) : workspace.split()),
  },
  {
    id: "otherPane",
    label: "command.otherPane",
    keys: ["F6"],
    ...anywhere,
    enabled: isSplit,
    run: ({ workspace }) => workspace.activate(workspace.tab, workspace.otherPane),
  },
  {
    id: "copyToOtherPane",
    label: "command.copyToOtherPane",
    section: "tabs",
    keys: ["Shift+F5"],
    scope: "list",
    menu: { group: "clipboard", when: (context) => isSplit(context) && hasSelection(context) },
    needs: "copyOut",
    enabled: (context) => hasSelection(context) && canReachOtherPane(context),
    run: (context) => sendToOtherPane(context, "copy"),
  },
  {
    id: "moveToOtherPane",
    label: "command.moveToOtherPane",
    section: "tabs",
    keys: ["Shift+F6"],
    scope: "list",
    menu: { group: "clipboard", when: (context) => isSplit(context) && hasSelection(context) },
    needs: "moveOut",
    enabled: (context) => hasSelection(context) && canReachOtherPane(context),
    run: (context) => sendToOtherPane(context, "move"),
  },
];

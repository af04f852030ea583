import type { CommandTable } from "../Command/CommandTable.ts";
import type { Screen } from "../Service/ScreenService.ts";
import type { Panel } from "../Service/WorkspaceService.ts";
import { bound } from "./Parts/dom.ts";

type PanelView = new (root: HTMLElement, commands: CommandTable) => unknown;

const SCREENS: Readonly<Record<Screen, () => Promise<{ open(commands: CommandTable): unknown }>>> = {
  palette: () => import("./Palette/Palette.ts"),
  appMenu: () => import("./AppMenu.ts"),
  settings: () => import("./Settings/SettingsPage.ts"),
  properties: () => import("./Properties/PropertiesDialog.ts"),
  openWith: () => import("./OpenWith/OpenWithDialog.ts"),
};

const PANELS: Readonly<Record<Panel, () => Promise<PanelView>>> = {
  history: async () => (await import("./Jobs/HistoryPanel.ts")).HistoryPanel,
  preview: async () => (await import("./Preview/PreviewPanel.ts")).PreviewPanel,
};

/** Loads each dialog and panel when it is first wanted. A panel then shows and hides itself. */
export class Screens {
  constructor(commands: CommandTable) {
    const { screens, workspace } = commands.context;
    const loaded = new Set<Panel>();
    screens.subscribe((screen) => screen && void SCREENS[screen]().then((view) => view.open(commands)));
    workspace.subscribe(() => {
      const { panel } = workspace;
      if (!panel || loaded.has(panel)) return;
      loaded.add(panel);
      void PANELS[panel]().then((View) => new View(bound(panel), commands));
    });
  }
}

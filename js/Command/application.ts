import { zoomStep } from "../Model/Zoom.ts";
import { THEMES } from "../Service/SettingsService.ts";
import type { Command } from "./Command.ts";

function zoomCommand(id: "zoomIn" | "zoomOut" | "zoomReset", keys: string[], next: (zoom: number) => number): Command {
  return {
    id,
    label: `command.${id}`,
    section: "view",
    keys,
    scope: "everywhere",
    repeats: true,
    enabled: ({ settings }) => next(settings.values.zoom) !== settings.values.zoom,
    run: ({ settings }) => settings.change({ zoom: next(settings.values.zoom) }),
  };
}

export const appearanceCommands: Command[] = [
  {
    id: "sidebar",
    label: "command.sidebar",
    section: "view",
    keys: ["F9"],
    scope: "everywhere",
    checked: ({ settings }) => settings.values.showSidebar,
    run: ({ settings }) => settings.change({ showSidebar: !settings.values.showSidebar }),
  },
  {
    id: "fullScreen",
    label: "command.fullScreen",
    section: "view",
    keys: ["F11"],
    scope: "everywhere",
    checked: ({ platform }) => platform.window.isFullScreen(),
    run: ({ platform }) => platform.window.toggleFullScreen(),
  },
  zoomCommand("zoomIn", ["$mod+Plus", "$mod+Equal"], (zoom) => zoomStep(zoom, 1)),
  zoomCommand("zoomOut", ["$mod+Minus"], (zoom) => zoomStep(zoom, -1)),
  zoomCommand("zoomReset", ["$mod+0"], () => 100),
];

export const themeCommands = THEMES.map((theme): Command => ({
  id: `theme.${theme}`,
  label: `command.theme.${theme}`,
  section: "view",
  menu: { submenu: "settings.theme", label: `theme.${theme}` },
  checked: ({ settings }) => settings.values.theme === theme,
  run: ({ settings }) => settings.change({ theme }),
}));

export const applicationCommands: Command[] = [
  {
    id: "appMenu",
    label: "command.appMenu",
    keys: ["F10"],
    scope: "everywhere",
    run: ({ screens }) => screens.open("appMenu"),
  },
  {
    id: "palette",
    label: "command.palette",
    section: "app",
    keys: ["$mod+Shift+P"],
    scope: "everywhere",
    run: ({ screens }) => screens.open("palette"),
  },
  {
    id: "settings",
    label: "command.settings",
    section: "app",
    keys: ["$mod+Comma"],
    scope: "everywhere",
    run: ({ screens }) => screens.open("settings"),
  },
  { id: "about", label: "command.about", section: "app", run: ({ screens }) => screens.open("about") },
  {
    id: "quit",
    label: "command.quit",
    section: "app",
    keys: ["$mod+Q"],
    scope: "everywhere",
    run({ window, jobs }) {
      // From the tray, the question about running jobs would be asked out of sight.
      if (jobs.jobs.length > 0) window.raise();
      return window.quit();
    },
  },
];

import type { Bounds } from "../Model/WindowPlacement.ts";

export type WindowEvent = "maximize" | "minimize" | "restore" | "move" | "resize" | "close";

export interface AppWindow {
  bounds(): Bounds;
  setBounds(bounds: Bounds): void;
  /** The usable area of each screen. */
  screens(): Bounds[];
  /** As the window manager has it now. */
  isMaximized(): Promise<boolean>;
  show(): void;
  focus(): void;
  hasFocus(): boolean;
  minimize(): void;
  maximize(): void;
  restore(): void;
  /** From 0 to 1, for the task bar; undefined removes it. */
  setProgress(fraction: number | undefined): void;
  quit(): void;
  /** Listening for "close" keeps the window open until `quit`. */
  on(event: WindowEvent, listener: () => void): void;
}

/** The part of Chromium's extension API that NW.js windows are built on. */
declare const chrome: { windows: { getCurrent(callback: (window: { state: string }) => void): void } };

export function nwWindow(): AppWindow {
  const win = nw.Window.get();
  // A minimised page can go on believing that it has the focus.
  let isMinimized = false;
  for (const event of ["minimize", "restore", "maximize"] as const)
    win.on(event, () => (isMinimized = event === "minimize"));
  return {
    bounds: () => ({ x: win.x, y: win.y, width: win.width, height: win.height }),
    setBounds({ x, y, width, height }) {
      win.resizeTo(width, height);
      win.moveTo(x, y);
    },
    screens() {
      nw.Screen.Init();
      return nw.Screen.screens.map((screen) => screen.work_area);
    },
    isMaximized: () =>
      new Promise((resolve) => chrome.windows.getCurrent(({ state }) => resolve(state === "maximized"))),
    show: () => win.show(),
    focus: () => win.focus(),
    hasFocus: () => !isMinimized && document.hasFocus(),
    minimize: () => win.minimize(),
    maximize: () => win.maximize(),
    restore: () => win.restore(),
    setProgress: (fraction) => win.setProgressBar(fraction ?? -1),
    quit: () => nw.App.quit(),
    on: (event, listener) => void win.on(event, listener),
  };
}

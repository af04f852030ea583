import type { Bounds } from "../Model/WindowPlacement.ts";

export type WindowEvent = "maximize" | "minimize" | "restore" | "move" | "resize" | "close";

export interface AppWindow {
  /** This and `isMaximized` pass over full screen: they tell what the window will go back to. */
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
  isFullScreen(): boolean;
  toggleFullScreen(): void;
  /** 1 is the normal size. */
  setZoom(factor: number): void;
  /** From 0 to 1, for the task bar; undefined removes it. */
  setProgress(fraction: number | undefined): void;
  quit(): void;
  /** Listening for "close" keeps the window open until `quit`. */
  on(event: WindowEvent, listener: () => void): void;
}

/** The part of Chromium's extension API that NW.js windows are built on. */
declare const chrome: { windows: { getCurrent(callback: (window: { state: string }) => void): void } };

/** Each of Chromium's zoom levels is this much larger than the one before. */
const ZOOM_PER_LEVEL = 1.2;

export function nwWindow(): AppWindow {
  const win = nw.Window.get();
  // A minimised page can go on believing that it has the focus.
  let isMinimized = false;
  for (const event of ["minimize", "restore", "maximize"] as const)
    win.on(event, () => (isMinimized = event === "minimize"));
  const bounds = (): Bounds => ({ x: win.x, y: win.y, width: win.width, height: win.height });
  let windowed: Bounds | undefined;
  let wasMaximized = false;
  let zoom: number | undefined;
  return {
    bounds: () => (win.isFullscreen && windowed) || bounds(),
    setBounds({ x, y, width, height }) {
      win.resizeTo(width, height);
      win.moveTo(x, y);
    },
    screens() {
      nw.Screen.Init();
      return nw.Screen.screens.map((screen) => screen.work_area);
    },
    async isMaximized() {
      const { state } = await new Promise<{ state: string }>((resolve) => chrome.windows.getCurrent(resolve));
      if (state !== "fullscreen") wasMaximized = state === "maximized";
      return wasMaximized;
    },
    show: () => win.show(),
    focus: () => win.focus(),
    hasFocus: () => !isMinimized && document.hasFocus(),
    minimize: () => win.minimize(),
    maximize: () => win.maximize(),
    restore: () => win.restore(),
    isFullScreen: () => win.isFullscreen,
    toggleFullScreen() {
      if (!win.isFullscreen) windowed = bounds();
      win.toggleFullscreen();
    },
    setZoom(factor) {
      if (factor !== zoom) win.zoomLevel = Math.log(factor) / Math.log(ZOOM_PER_LEVEL);
      zoom = factor;
    },
    setProgress: (fraction) => win.setProgressBar(fraction ?? -1),
    quit: () => nw.App.quit(),
    on: (event, listener) => void win.on(event, listener),
  };
}

import type { Bounds } from "../Model/WindowPlacement.ts";

export type WindowEvent = "maximize" | "minimize" | "restore" | "move" | "resize";

/** The state and the bounds, read at the same moment. */
export interface WindowState {
  state: "normal" | "maximized" | "minimized" | "fullscreen" | "hidden";
  bounds: Bounds;
}

export interface AppWindow {
  placement(): Promise<WindowState>;
  setBounds(bounds: Bounds): void;
  /** The usable area of each screen. */
  screens(): Bounds[];
  show(): void;
  /** Takes it off the screen and the task bar. */
  hide(): void;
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
  on(event: WindowEvent, listener: () => void): void;
  /** Keeps the window open until `quit`. `isQuit` is true if the system asks the whole program to end. */
  onClose(listener: (isQuit: boolean) => void): void;
}

/** The part of Chromium's extension API that NW.js windows are built on. */
declare const chrome: { windows: { getCurrent(callback: (window: ChromeWindow) => void): void } };
type ChromeWindow = Pick<WindowState, "state"> &
  Record<"left" | "top" | "width" | "height", number> & { focused: boolean };

/** Each of Chromium's zoom levels is this much larger than the one before. */
const ZOOM_PER_LEVEL = 1.2;
/** How long a window manager gets to hand over the focus. */
const FOCUS_MS = 200;
const SETTLING_MS = 300;

export function nwWindow(quit: () => void): AppWindow {
  const win = nw.Window.get();
  // A minimised page can go on believing that it has the focus.
  let isMinimized = false;
  let isHidden = false;
  for (const event of ["minimize", "restore", "maximize"] as const)
    win.on(event, () => (isMinimized = event === "minimize"));
  let zoom: number | undefined;
  const applyZoom = (): void => void (win.zoomLevel = Math.log(zoom ?? 1) / Math.log(ZOOM_PER_LEVEL));
  // A window manager may refuse to switch workspaces for a program. This moves the window to the current one instead.
  const fetchFromOtherWorkspace = ({ focused }: ChromeWindow): void => {
    if (focused || isHidden || isMinimized) return;
    win.setVisibleOnAllWorkspaces(true);
    win.setVisibleOnAllWorkspaces(false);
    win.focus();
  };
  return {
    async placement() {
      const { state, left, top, width, height } = await new Promise<ChromeWindow>((resolve) =>
        chrome.windows.getCurrent(resolve),
      );
      return { state, bounds: { x: left, y: top, width, height } };
    },
    setBounds({ x, y, width, height }) {
      win.resizeTo(width, height);
      win.moveTo(x, y);
    },
    screens() {
      nw.Screen.Init();
      return nw.Screen.screens.map((screen) => screen.work_area);
    },
    show() {
      isHidden = false;
      win.show();
    },
    hide() {
      isHidden = true;
      win.hide();
    },
    focus() {
      win.focus();
      if (process.platform === "linux") setTimeout(() => chrome.windows.getCurrent(fetchFromOtherWorkspace), FOCUS_MS);
    },
    hasFocus: () => !isMinimized && !isHidden && document.hasFocus(),
    minimize: () => win.minimize(),
    maximize: () => win.maximize(),
    restore: () => win.restore(),
    isFullScreen: () => win.isFullscreen,
    toggleFullScreen: () => win.toggleFullscreen(),
    setZoom(factor) {
      const before = zoom;
      zoom = factor;
      // The call blocks on the runtime, which is busy at start-up. The zoom is nearly always 1 already, so it can wait.
      if (before === undefined && factor === 1) requestIdleCallback(applyZoom, { timeout: SETTLING_MS });
      else if (factor !== before) applyZoom();
    },
    setProgress: (fraction) => win.setProgressBar(fraction ?? -1),
    quit,
    on: (event, listener) => void win.on(event, listener),
    onClose: (listener) => void win.on("close", (reason?: unknown) => listener(reason === "quit")),
  };
}

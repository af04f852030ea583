/** Who shows tray icons: a text that is another for each panel and each start of it, and empty if there is none. */
export type TrayHost = string;

export type TrayNews =
  | { type: "host"; host: TrayHost }
  /** The D-Bus tray has taken an icon in. */
  | { type: "registered" }
  /** The icon in an X11 tray was right-clicked, at these pixels of the screen. */
  | { type: "menu"; x: number; y: number };

/** "none" comes once, if the first look has found no tray of either kind. */
export type WatchNews = TrayNews | { type: "none" };

export interface TrayTasks {
  /** Runs until it is cancelled. */
  watch: { input: undefined; progress: WatchNews; result: void };
}

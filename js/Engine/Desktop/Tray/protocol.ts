/** Identifies the panel that shows tray icons. It differs for each panel and each restart, and is empty for none. */
export type TrayHost = string;

export type TrayNews =
  | { type: "host"; host: TrayHost }
  /** The D-Bus tray has registered an icon. */
  | { type: "registered" }
  /** The icon in an X11 tray was right-clicked, at these pixels of the screen. */
  | { type: "menu"; x: number; y: number };

/** "none" is sent once, if the first check finds no tray of either kind. */
export type WatchNews = TrayNews | { type: "none" };

import { homedir } from "node:os";
import { join } from "node:path";
import { fromRuntimeArguments, type LaunchOptions } from "../Model/LaunchOptions.ts";
import { type Locale, systemLocale } from "../Model/Locale.ts";
import { type AppWindow, nwWindow } from "./AppWindow.ts";
import {
  type ConnectEngine,
  type ConnectReader,
  type ConnectTasks,
  engineProcess,
  readerThreads,
  taskThreads,
} from "./Background.ts";
import { type Desktop, nwDesktop } from "./Desktop.ts";
import { type Folders, foldersFor } from "./Folders.ts";
import { type NativeMenu, nwMenu } from "./NativeMenu.ts";
import { nwClipboard, type SystemClipboard } from "./SystemClipboard.ts";

/** Everything that the program needs from the runtime and the operating system. */
export interface Platform {
  os: string;
  launch: LaunchOptions;
  /** The user's working directory at launch. */
  startFolder: string;
  systemLocale: Locale;
  folders: Folders;
  window: AppWindow;
  menu: NativeMenu;
  clipboard: SystemClipboard;
  desktop: Desktop;
  connectReader: ConnectReader;
  connectEngine: ConnectEngine;
  /** To the threads of the NAME.tasks.ts with this name. */
  connectTasks(name: string): ConnectTasks;
  /** The program was started again while it was running. */
  onRelaunch(listener: (launch: LaunchOptions) => void): void;
}

export function nwPlatform(): Platform {
  const folders = foldersFor(process.platform, process.env, homedir());
  // The runtime makes the program's own folder the working directory.
  const compiled = join(process.cwd(), "dist");
  return {
    os: process.platform,
    launch: fromRuntimeArguments(nw.App.argv),
    startFolder: (nw.App as { startPath?: string }).startPath || folders.home,
    systemLocale: systemLocale(process.env, navigator.languages),
    folders,
    window: nwWindow(),
    menu: nwMenu(),
    clipboard: nwClipboard(),
    desktop: nwDesktop(process.platform),
    connectReader: readerThreads(compiled),
    connectEngine: engineProcess(compiled, folders.state),
    connectTasks: (name) => taskThreads(compiled, name),
    onRelaunch(listener) {
      // The whole command line arrives as one text. Our own flags are percent-encoded, so they hold no space.
      nw.App.on("open", (line: unknown) => listener(fromRuntimeArguments(String(line).split(/[\s",]+/))));
    },
  };
}

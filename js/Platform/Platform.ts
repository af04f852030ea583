import { homedir } from "node:os";
import { join } from "node:path";
import { fromRuntimeArguments, type LaunchOptions } from "../Model/LaunchOptions.ts";
import { type Locale, systemLocale } from "../Model/Locale.ts";
import { type AppWindow, nwWindow } from "./AppWindow.ts";
import {
  type ConnectEngine,
  type ConnectReader,
  engineProcess,
  headStart,
  readerThreads,
  taskRunners,
  type TaskRunnerOf,
} from "./Background.ts";
import { type Desktop, nwDesktop } from "./Desktop.ts";
import { onFault } from "./faults.ts";
import { type Folders, foldersFor } from "../Model/Folders.ts";
import { beginLifetime } from "./lifetime.ts";
import { type NativeMenu, nwMenu } from "./NativeMenu.ts";
import { nwProduct, type Product } from "./Product.ts";
import { watchRelaunches } from "./relaunches.ts";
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
  /** Runs the tasks of the NAME.tasks.ts with this name. */
  tasks: TaskRunnerOf;
  product(): Product;
  /** Reports uncaught errors from Node's callbacks, from threads and from the engine. */
  onFault(listener: (error: unknown) => void): void;
  /** The program was started again while it was running. */
  onRelaunch(listener: (launch: LaunchOptions) => void): void;
}

export function nwPlatform(): Platform {
  const folders = foldersFor(process.platform, process.env, homedir());
  // The runtime makes the program's own folder the working directory.
  const compiled = join(process.cwd(), "dist");
  const launch = fromRuntimeArguments(headStart().commandLine ?? nw.App.argv);
  return {
    os: process.platform,
    launch,
    startFolder: (nw.App as { startPath?: string }).startPath || folders.home,
    systemLocale: systemLocale(process.env, navigator.languages),
    folders,
    window: nwWindow(beginLifetime(launch.note, compiled)),
    menu: nwMenu(),
    clipboard: nwClipboard(),
    desktop: nwDesktop(process.platform),
    connectReader: readerThreads(compiled),
    connectEngine: engineProcess(compiled, folders.state, launch.debug),
    tasks: taskRunners(compiled),
    product: nwProduct,
    onFault,
    onRelaunch: (listener) => watchRelaunches(launch, listener),
  };
}

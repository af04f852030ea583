import type { SystemClipboard } from "../Platform/SystemClipboard.ts";
import type { ReaderPool } from "./Listing/ReaderPool.ts";
import { diagnostics, Service } from "./Service.ts";

export interface ClipboardFiles {
  mode: "copy" | "cut";
  paths: string[];
}

const PICTURE = /\.(png|jpe?g)$/i;
const LARGEST_PICTURE = 64e6;

/** The files that were copied or cut, for as long as nothing else has taken the system's clipboard. */
export class ClipboardService extends Service<"files"> {
  private held?: { files: ClipboardFiles; text: string; cut: Set<string> };

  constructor(
    private readonly system: SystemClipboard,
    private readonly readers: ReaderPool,
  ) {
    super("files");
  }

  /** Asks the system, so it is for the moment of a paste or a menu, not for every frame. */
  files(): ClipboardFiles | undefined {
    if (this.held && this.system.readText() !== this.held.text) this.forget();
    return this.held?.files;
  }

  isCut(path: string): boolean {
    return this.held?.cut.has(path) ?? false;
  }

  hasImage(): boolean {
    return this.system.hasImage();
  }

  readPng(): Uint8Array {
    return this.system.readPng();
  }

  async put(files: ClipboardFiles): Promise<void> {
    const text = files.paths.join("\n").toWellFormed();
    this.held = { files, text, cut: new Set(files.mode === "cut" ? files.paths : []) };
    this.system.writeText(text);
    this.notify();
    const [path = "", ...others] = files.paths;
    if (files.mode === "cut" || others.length || !PICTURE.test(path)) return;
    try {
      await this.system.addImage(text, await this.readers.query("readFile", path, LARGEST_PICTURE));
    } catch (error) {
      // The file itself is on the clipboard, which is what was asked for, even if it is no picture after all.
      diagnostics.log?.("ClipboardService", `no picture from ${path}: ${String(error)}`);
    }
  }

  /** For when the cut files have moved. Whatever was copied since then stays. */
  release(files: ClipboardFiles): void {
    if (this.files() !== files) return;
    this.system.clear();
    this.forget();
  }

  private forget(): void {
    this.held = undefined;
    this.notify();
  }
}

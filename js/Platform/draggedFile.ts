/** In NW.js a File carries its path, which is how files are dragged to and from other programs. */
import { basename } from "node:path";

export function fileAt(path: string): File {
  return new (File as unknown as new (path: string, name: string) => File)(path, basename(path));
}

/** Empty for a name that is not UTF-8, and for content that is no file on disk. */
export function pathOfFile(file: File): string {
  return (file as { path?: string }).path ?? "";
}

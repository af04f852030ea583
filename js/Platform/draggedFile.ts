/** NW.js gives a File the path of what it stands for, which is how files cross between it and other programs. */
import { basename } from "node:path";

export function fileAt(path: string): File {
  return new (File as unknown as new (path: string, name: string) => File)(path, basename(path));
}

/** Empty for a name that is not UTF-8, and for content that is no file on disk. */
export function pathOfFile(file: File): string {
  return (file as { path?: string }).path ?? "";
}

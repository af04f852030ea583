/** Files as other programs name them: RFC 8089 addresses, in the lists of RFC 2483. */
import { percentDecode, percentEncode } from "./Bytes.ts";

export function fileUri(path: string): string {
  return `file://${percentEncode(path)}`;
}

/** Undefined for whatever is not plainly an item on the computer called `hostname`. */
export function pathOfUri(uri: string, hostname: string): string | undefined {
  const [, host = "", encoded] = /^file:(?:\/\/([^/]*)|(?!\/\/))(\/.*)$/is.exec(uri) ?? [];
  if (encoded === undefined || !["", "localhost", hostname.toLowerCase()].includes(host.toLowerCase()))
    return undefined;
  const path = percentDecode(encoded).replace(/\/+/g, "/");
  // Behind a link, ".." leads somewhere else than it seems to.
  return path.includes("\0") || /\/\.\.?(\/|$)/.test(path) ? undefined : path.replace(/(?<=.)\/$/s, "");
}

export function urisIn(list: string): string[] {
  // Some programs end the list as a C string.
  const lines = (list.endsWith("\0") ? list.slice(0, -1) : list).split(/\r?\n/);
  return lines.filter((line) => line !== "" && !line.startsWith("#"));
}

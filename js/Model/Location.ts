/** A location is what a pane shows: the absolute path of a folder, a finding, or TRASH. */
import nativePath, { type PlatformPath } from "node:path";
import { percentDecode } from "./Bytes.ts";
import { findingOf } from "./Finding.ts";
import { gvfsVolumeAt } from "./Places/volumes.ts";

export const TRASH = "trash:";

/** A location that is not a folder starts with its kind. One letter would be a drive. */
const OTHER_KIND = /^[a-z]{2,}:/;

export function isFolderLocation(location: string): boolean {
  return nativePath.isAbsolute(location);
}

export function isLocation(text: string): boolean {
  return isFolderLocation(text) || OTHER_KIND.test(text);
}

/** A relative path counts from the current folder. */
export function locationFrom(current: string, target: string): string {
  if (OTHER_KIND.test(target)) return target;
  return nativePath.resolve(isFolderLocation(current) ? current : "", target);
}

/** Above a finding lies the folder in which it was made. */
export function parentOf(location: string, path: PlatformPath = nativePath): string | undefined {
  if (!path.isAbsolute(location)) return findingOf(location)?.folder;
  const parent = path.dirname(location);
  return parent !== location ? parent : undefined;
}

/** From the root down to the location itself. */
export function lineageOf(location: string, path: PlatformPath = nativePath): string[] {
  const parent = parentOf(location, path);
  return parent === undefined ? [location] : [...lineageOf(parent, path), location];
}

/** The location itself, unless it is a finding. */
export function folderOf(location: string): string {
  return findingOf(location)?.folder ?? location;
}

/** What the user calls it. The top folder of a GVfs share is named by its address, and is called by the share's name. */
export function nameOf(location: string): string {
  const path = folderOf(location);
  return gvfsVolumeAt(path)?.name ?? (nativePath.basename(path) || path);
}

export interface TypingContext {
  current: string;
  home: string;
}

/**
 * The paths that typed or pasted text may mean, most literal first: a name can really end in a space or be in
 * quotes, so the tidied readings count only where the exact one does not exist.
 */
export function readingsOf(text: string, context: TypingContext, path: PlatformPath = nativePath): string[] {
  const trimmed = text.trim();
  if (/^trash:\/*$/i.test(trimmed)) return [TRASH];
  const unquoted = /^(?:"(.*)"|'(.*)'|[“„](.*)[”“])$/s.exec(trimmed)?.slice(1).join("") ?? trimmed;
  const unescaped = path.sep === "/" ? unquoted.replace(/\\(.)/g, "$1") : unquoted;
  const forms = [text, trimmed, unquoted, unescaped];
  const isAnchored = (form: string): boolean => /^(file:|~|\$HOME\b)/i.test(form) || path.isAbsolute(form);
  const likely = forms.some(isAnchored) ? forms.filter(isAnchored) : forms;
  return [...new Set(likely.map((form) => resolveTyped(form, context, path)))];
}

/** Whether a reading is the URL of a file on another computer, for which there is no path. */
export function isOnAnotherHost(reading: string): boolean {
  return /^file:/i.test(reading);
}

export function resolveTyped(text: string, { current, home }: TypingContext, path: PlatformPath = nativePath): string {
  const url = /^file:(?:\/\/([^/]*)|(?=\/))(\/.*)?$/is.exec(text);
  if (url) {
    const [, host = "", encoded = "/"] = url;
    const decoded = percentDecode(encoded);
    const isLocal = /^(localhost)?$/i.test(host);
    if (path.sep === "/") return isLocal ? path.resolve(decoded) : text;
    return path.resolve(isLocal ? decoded.slice(1) : `//${host}${decoded}`);
  }
  const expanded = text.replace(path.sep === "/" ? /^(~|\$HOME)(?=\/|$)/ : /^~(?=[\\/]|$)/, () => home);
  return path.resolve(path.isAbsolute(current) ? current : home, expanded);
}

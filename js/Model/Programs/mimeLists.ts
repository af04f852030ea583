import { posix } from "node:path";

export const LIST = "mimeapps.list";
export const DEFAULTS = "Default Applications";
export const ADDED = "Added Associations";
export const REMOVED = "Removed Associations";

type Folders = Record<"config" | "desktops", string[]>;

export const desktopLists = ({ desktops }: Folders): string[] => desktops.map((desktop) => `${desktop}-${LIST}`);

/** The user's own lists: the one for all desktops, then those of the running desktop, which outrank it. */
export function ownLists(folders: Folders): [common: string, ...ofDesktops: string[]] {
  const within = (name: string): string => posix.join(folders.config[0] ?? "", name);
  return [within(LIST), ...desktopLists(folders).map(within)];
}

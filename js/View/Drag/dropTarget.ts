import { schemeOf } from "../../Model/Schemes.ts";
import type { Pane } from "../../Service/WorkspaceService.ts";
import { locationAround, paneAround } from "../Parts/targets.ts";

export interface DropTarget {
  element: HTMLElement;
  location: string;
  pane?: Pane;
  /** "pane" is any part of a pane that is not a folder or a tab. */
  kind: "folder" | "tab" | "pane";
}

export function targetAt(x: number, y: number): DropTarget | undefined {
  const under = document.elementFromPoint(x, y);
  if (!under) return undefined;
  const pane = paneAround(under);
  const tab = pane && under.closest<HTMLElement>("[role=tab]");
  if (tab) return { element: tab, location: pane.dir.getDir(), pane, kind: "tab" };
  const marked = locationAround(under);
  // Nothing may be dropped into a folder that is in the trash.
  const isTrashed = pane?.dir.can("restore") && under.closest("[role=grid]") !== null;
  if (marked && !isTrashed) return { ...marked, pane, kind: "folder" };
  const frame = under.closest<HTMLElement>("[data-pane]");
  return pane && frame ? { element: frame, location: pane.dir.getDir(), pane, kind: "pane" } : undefined;
}

/** False only if the target is already known to refuse files. A drop can still fail. */
export function takesFiles({ location, pane }: DropTarget): boolean {
  const { onDrop } = schemeOf(location);
  return onDrop === "trash" || (onDrop === "transfer" && (pane?.dir.getDir() !== location || pane.dir.can("create")));
}

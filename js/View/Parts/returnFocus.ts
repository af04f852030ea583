import type { WorkspaceService } from "../../Service/WorkspaceService.ts";

/**
 * Hands the keyboard to the file list if it is in `part`, which is about to be hidden. The part gives the focus up at
 * once, because the list may not exist yet, as in a new tab, and the request itself makes the part draw again.
 */
export function returnFocus(part: Element, workspace: WorkspaceService): void {
  const focused = document.activeElement;
  if (!(focused instanceof HTMLElement) || !part.contains(focused)) return;
  focused.blur();
  workspace.focus("list");
}

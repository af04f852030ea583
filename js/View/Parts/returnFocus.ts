import type { WorkspaceService } from "../../Service/WorkspaceService.ts";

/**
 * Moves the focus to the file list if it is in `part`, which is about to be hidden. It blurs first, because the list
 * may not exist yet (as in a new tab) and the focus request makes the part redraw, which would call this again.
 */
export function returnFocus(part: Element, workspace: WorkspaceService): void {
  const focused = document.activeElement;
  if (!(focused instanceof HTMLElement) || !part.contains(focused)) return;
  focused.blur();
  workspace.focus("list");
}

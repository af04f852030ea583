export type DropAction = "copy" | "move" | "link" | "trash";

export interface HeldKeys {
  ctrlKey: boolean;
  shiftKey: boolean;
  altKey: boolean;
  metaKey: boolean;
}

/** The action that the modifier keys select, if any. */
export function actionAskedBy(keys: HeldKeys, os: string): DropAction | undefined {
  const [copies, moves] = os === "darwin" ? [keys.altKey, keys.metaKey] : [keys.ctrlKey, keys.shiftKey];
  if (copies) return moves ? "link" : "copy";
  return moves ? "move" : undefined;
}

/** `allowed` is a drag's `effectAllowed`. */
export function allows(allowed: string, effect: "copy" | "move" | "link"): boolean {
  return allowed === "all" || allowed === "uninitialized" || allowed.toLowerCase().includes(effect);
}

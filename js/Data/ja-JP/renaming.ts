import type { renaming as english } from "../en-US/renaming.ts";

export const renaming: typeof english = {
  "doing.rename-many": "Renaming",
  "done.rename-many": "Renamed",
};

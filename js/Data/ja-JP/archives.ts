import type { archives as english } from "../en-US/archives.ts";

export const archives: typeof english = {
  "doing.extract": "Extracting",
  "done.extract": "Extracted",
};

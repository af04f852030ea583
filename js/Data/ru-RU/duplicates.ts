import type { duplicates as english } from "../en-US/duplicates.ts";

export const duplicates: typeof english = {
  "duplicates.title": "Duplicates in “{name}”",
  "duplicates.nothing": "No duplicates",
  "doing.trash-duplicates": "Trashing",
  "done.trash-duplicates": "Trashed",
};

import type { search as english } from "../en-US/search.ts";

export const search: typeof english = {
  "search.title": "Search in “{name}”",
  "search.nothing": "Nothing was found",
  "column.note": "Details",
  "command.sortBy.note": "Sort by Details",
};

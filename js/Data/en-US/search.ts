export const search = {
  "search.title": "Search in “{name}”",
  "search.nothing": "Nothing was found",
  "column.note": "Details",
  "command.sortBy.note": "Sort by Details",
};

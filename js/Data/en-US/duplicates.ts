export const duplicates = {
  "duplicates.title": "Duplicates in “{name}”",
  "duplicates.nothing": "No duplicates",
  "doing.trash-duplicates": "Trashing",
  "done.trash-duplicates": "Trashed",
};

export const renaming = {
  "doing.rename-many": "Renaming",
  "done.rename-many": "Renamed",
};

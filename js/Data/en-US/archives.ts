export const archives = {
  "doing.extract": "Extracting",
  "done.extract": "Extracted",
};

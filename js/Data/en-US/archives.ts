export const archives = {
  "doing.extract": "Extracting",
  "done.extract": "Extracted",
  "doing.compress": "Compressing",
  "done.compress": "Compressed",
};

export const compare = {
  "compare.title": "Differences in “{name}”",
  "compare.nothing": "No differences",
  "doing.mirror": "Copying",
  "done.mirror": "Copied",
};

import type { compare as english } from "../en-US/compare.ts";

export const compare: typeof english = {
  "compare.title": "Differences in “{name}”",
  "compare.nothing": "No differences",
  "doing.mirror": "Copying",
  "done.mirror": "Copied",
};

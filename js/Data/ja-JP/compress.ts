import type { compress as english } from "../en-US/compress.ts";

export const compress: typeof english = { "doing.compress": "Compressing", "done.compress": "Compressed" };

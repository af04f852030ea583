import type { usage as english } from "../en-US/usage.ts";

export const usage: typeof english = {};

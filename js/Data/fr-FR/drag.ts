import type { drag as english } from "../en-US/drag.ts";

export const drag: typeof english = {};

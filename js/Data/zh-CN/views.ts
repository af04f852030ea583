import type { views as english } from "../en-US/views.ts";

export const views: typeof english = {};

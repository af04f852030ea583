import type { preview as english } from "../en-US/preview.ts";

export const preview: typeof english = {};

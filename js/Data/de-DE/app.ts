import type { app as english } from "../en-US/app.ts";

export const app: typeof english = {};

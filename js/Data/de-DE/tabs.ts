import type { tabs as english } from "../en-US/tabs.ts";

export const tabs: typeof english = {};

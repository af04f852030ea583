import type { properties as english } from "../en-US/properties.ts";

export const properties: typeof english = {};

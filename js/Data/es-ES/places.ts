import type { places as english } from "../en-US/places.ts";

export const places: typeof english = {};

import { createRequire } from "node:module";

type Browsing = typeof import("./main.ts");

export function loadBrowsing(): Browsing {
  return createRequire(__filename)("./archives.js") as Browsing;
}

import { join } from "node:path";
// Every command comes here first, and `import.meta.dirname` is the first to fail on an old Node.
import "./node-version.js";

export const ROOT = join(import.meta.dirname, "..");
export const DIST = join(ROOT, "dist");
export const LAUNCHER = join(ROOT, "js", "Cli", "file-explorer.cjs");

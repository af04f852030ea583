// A bundle finds the other scripts, and its packages, from its own path. This lets the sources do the same.
import { dirname } from "node:path";
import { ENGINE_SCRIPT } from "./Engine.js";

Object.assign(globalThis, { __filename: ENGINE_SCRIPT, __dirname: dirname(ENGINE_SCRIPT) });

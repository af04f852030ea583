// Importing this file lets every later import() load TypeScript.
import { register } from "node:module";

register("./typescript-hooks.js", import.meta.url);
process.setSourceMapsEnabled(true);

import { build } from "./tools/build.js";

if (!(await build())) process.exitCode = 1;

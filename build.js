import { main } from "./tools/package/main.js";

process.exitCode = await main(process.argv.slice(2));

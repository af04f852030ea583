import { prepare } from "../tools/prepare.js";

if (!process.env.FILE_EXPLORER_PREBUILT) await prepare("test");
// Imported late, because it needs packages that may have been installed only just now.
const { main } = await import("./runner/main.js");
process.exit(await main(process.argv.slice(2)));

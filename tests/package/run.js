import { prepare } from "../../tools/prepare.js";

await prepare("packageTest");
// Imported late, because it needs packages that may have been installed only just now.
const { main } = await import("../runner/main.js");
process.exit(await main(["package", "--hang-seconds=900", ...process.argv.slice(2)]));

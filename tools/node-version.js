// Imported before any other tool, so it uses only what an old Node has.
import { readFileSync } from "node:fs";

const { engines } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const oldest = String(engines.node).replace(">=", "");
const rank = (/** @type {string} */ version) => {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major * 1000 + minor;
};

if (rank(process.versions.node) < rank(oldest)) {
  console.error(
    `File Explorer needs Node ${oldest} or later, and this is Node ${process.versions.node} (${process.execPath}).`,
  );
  process.exit(1);
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../tools/paths.js";

describe("The manifest", () => {
  it("has no more chromium-args than NW.js 0.87 reads on Windows", () => {
    const MAX_PATH = 260;
    const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect(manifest["chromium-args"].length).toBeLessThan(MAX_PATH);
  });
});

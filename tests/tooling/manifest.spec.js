import { manifestFlags } from "../../js/Cli/runtimeFlags.js";
import { MANIFEST } from "../../tools/package/product.js";

describe("The manifest", () => {
  it("leaves to the launcher the flags that differ by runtime, which it would override", () => {
    expect(MANIFEST["js-flags"]).toBeUndefined();
    expect(MANIFEST["chromium-args"]).not.toMatch(/-features=|--js-flags/);
  });

  it("of a package has no more chromium-args than NW.js 0.87 reads on Windows", () => {
    const MAX_PATH = 260;
    const { "chromium-args": flags } = manifestFlags({ origin: "@nwjs-binaries/win-x64 0.87.0-sdk" }, MANIFEST);
    expect(flags).toContain("GwpAsanMalloc");
    expect(flags.length).toBeLessThan(MAX_PATH);
  });
});

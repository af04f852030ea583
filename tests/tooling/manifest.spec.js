import { commandLineFlags, manifestFlags } from "../../js/Cli/runtimeFlags.js";
import { MANIFEST } from "../../tools/package/product.js";

describe("The manifest", () => {
  it("leaves to the launcher the flags that differ by runtime, which it would override", () => {
    expect(MANIFEST["js-flags"]).toBeUndefined();
    expect(MANIFEST["chromium-args"]).toBeUndefined();
  });

  it("of a package has no more chromium-args than NW.js 0.87 reads on Windows", () => {
    const MAX_PATH = 260;
    const { "chromium-args": flags } = manifestFlags({ origin: "@nwjs-binaries/win-x64 0.87.0-sdk" });
    expect(flags).toContain("GwpAsanMalloc");
    expect(flags.length).toBeLessThan(MAX_PATH);
  });
});

describe("The runtime's flags", () => {
  const tested = { origin: "@nwjs-binaries/linux-x64 0.87.0-sdk" };
  const aboutGpu = (flags) => flags.filter((flag) => /gpu|rasterizer/.test(flag));

  it("switch the GPU off only on a Linux that has none", () => {
    expect(commandLineFlags(tested, "linux", false)).toContain("--disable-gpu");
    expect(aboutGpu(commandLineFlags(tested, "linux", true))).toEqual([]);
    expect(aboutGpu(commandLineFlags(tested, "win32", false))).toEqual([]);
    expect(aboutGpu(Object.values(manifestFlags(tested)))).toEqual([]);
  });

  it("name each flag once, since the runtime heeds only the last", () => {
    const flags = commandLineFlags(tested, "linux");
    expect(new Set(flags.map((flag) => flag.split("=")[0])).size).toBe(flags.length);
    expect(flags).toContain(
      "--js-flags=--min-semi-space-size=8 --invocation-count-for-maglev=5000 --invocation-count-for-turbofan=30000 --expose-gc",
    );
  });

  it("keep any runtime off the network, from a manifest too", () => {
    expect(manifestFlags({ origin: "nw 0.117.0" })["chromium-args"]).toContain(
      "--host-resolver-rules='MAP * ^NOTFOUND,EXCLUDE 127.0.0.1'",
    );
  });
});

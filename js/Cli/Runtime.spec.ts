import { tmpdir } from "node:os";
import jetpack from "fs-jetpack";
import { findRuntime } from "./Runtime.ts";

describe("The choice of runtime", () => {
  const linux = { env: {}, platform: "linux", arch: "x64" };
  let root;

  function install(name, version, executable) {
    root.write(`node_modules/${name}/package.json`, JSON.stringify({ version }));
    if (executable) root.write(`node_modules/${name}/${executable}`, "");
    return root.path(`node_modules/${name}/${executable}`);
  }
  const installRepack = () => install("@nwjs-binaries/linux-x64", "0.87.0-sdk", "nwjs-sdk-v0.87.0-linux-x64/nw");
  const installOfficial = () => install("nw", "0.117.0", "nwjs-v0.117.0-linux-x64/nw");

  beforeEach(() => (root = jetpack.tmpDir({ basePath: tmpdir() })));
  afterEach(() => root.remove());

  it("is NWJS_BINARY before all else", () => {
    installOfficial();
    const runtime = findRuntime(root.path(), { ...linux, env: { NWJS_BINARY: "/opt/nw" } });
    expect(runtime).toEqual({ executable: "/opt/nw", origin: "NWJS_BINARY" });
  });

  it("is the official one before the repack", () => {
    installRepack();
    const executable = installOfficial();
    expect(findRuntime(root.path(), linux)).toEqual({ executable, origin: "nw 0.117.0" });
  });

  it("is the repack when the official download failed", () => {
    install("nw", "0.117.0");
    const executable = installRepack();
    expect(findRuntime(root.path(), linux)).toEqual({ executable, origin: "@nwjs-binaries/linux-x64 0.87.0-sdk" });
  });

  it("looks beside an installed package too", () => {
    const executable = installRepack();
    expect(findRuntime(root.path("node_modules/file-explorer"), linux).executable).toBe(executable);
  });

  it("knows the layouts of macOS and Windows", () => {
    const mac = install("nw", "0.117.0", "nwjs-v0.117.0-osx-arm64/nwjs.app/Contents/MacOS/nwjs");
    const windows = install("nw", "0.117.0", "nwjs-sdk-v0.117.0-win-x64/nw.exe");
    expect(findRuntime(root.path(), { env: {}, platform: "darwin", arch: "arm64" }).executable).toBe(mac);
    expect(findRuntime(root.path(), { env: {}, platform: "win32", arch: "x64" }).executable).toBe(windows);
  });

  it("is none where nothing fits the machine", () => {
    installRepack();
    expect(findRuntime(root.path(), { ...linux, arch: "arm64" })).toBeUndefined();
    expect(findRuntime(root.path(), { ...linux, platform: "freebsd" })).toBeUndefined();
  });
});

import { fromLaunchEvent, fromRuntimeArguments, toRuntimeArguments } from "./LaunchOptions.ts";

describe("LaunchOptions", () => {
  it("reach the window whole, in arguments that nothing can split", () => {
    const paths = ['/a b,"c".js', "/\udcff\n%20", "/--explorer-debug"];
    const options = {
      paths,
      workingFolder: "/a \udcff",
      note: "/n o",
      report: "/r e",
      failedRuntime: "nw 1.0",
      lang: "de-DE",
      maximize: true,
      minimize: false,
      debug: false,
    };
    const args = toRuntimeArguments(options);
    expect(args.filter((arg) => !/^--[\w=%./-]+$/.test(arg))).toEqual([]);
    expect(fromRuntimeArguments(["--lang=fr", "/other", ...args])).toEqual(options);
  });

  it("are read from a later launch's command line, or from the URLs that macOS gives", () => {
    expect(fromLaunchEvent(['"/opt/my app/nw" --explorer-open=/a%20b']).paths).toEqual(["/a b"]);
    expect(fromLaunchEvent(["file:///a,b%20c/", "file:///"]).paths).toEqual(["/a,b c", "/"]);
  });
});

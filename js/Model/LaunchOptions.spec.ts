import { fromRuntimeArguments, toRuntimeArguments } from "./LaunchOptions.ts";

describe("LaunchOptions", () => {
  it("reach the window whole, in arguments that nothing can split", () => {
    const paths = ['/a b,"c".js', "/\udcff\n%20", "/--explorer-debug"];
    const options = {
      paths,
      workingFolder: "/a \udcff",
      note: "/n o",
      lang: "de-DE",
      maximize: true,
      minimize: false,
      debug: false,
    };
    const args = toRuntimeArguments(options);
    expect(args.filter((arg) => !/^--[\w=%./-]+$/.test(arg))).toEqual([]);
    expect(fromRuntimeArguments(["--lang=fr", "/other", ...args])).toEqual(options);
  });
});

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { ensureDebianPackages } from "../../tools/debian.js";
import { downloadOfficialRuntime } from "../../tools/official-runtime.js";
import { Sandbox } from "../support/sandbox.js";
import { writeTree } from "../support/tree.js";

describe("The set-up", () => {
  let sandbox, env;
  beforeEach(() => {
    sandbox = new Sandbox();
    env = { ...process.env };
    process.env.PATH = sandbox.env.PATH;
    spyOn(console, "error");
  });
  afterEach(() => {
    Object.assign(process.env, env);
    sandbox.remove();
  });

  describe("of system packages", () => {
    const calls = () => join(sandbox.root, "calls");
    beforeEach(() => {
      const packages = ["installed rsync ", "config-files xclip ", "installed libgtk-3-0t64 libgtk-3-0 (= 3.24)"];
      sandbox.addProgram("dpkg-query", `echo '${packages.join("\n")}'`);
      sandbox.addProgram("apt-cache", '[ "$2" = libasound2t64 ]');
      sandbox.addProgram("apt-get", `echo "$@" >> '${calls()}'`);
    });

    it("does nothing when all are there, under an old name or a new one", () => {
      ensureDebianPackages(["rsync", "libgtk-3-0"], true);
      expect(existsSync(calls())).toBeFalse();
    });

    it("installs the missing ones as root", () => {
      ensureDebianPackages(["rsync", "xclip", "libnss3"], true);
      expect(readFileSync(calls(), "utf8")).toMatch(/^update.*\ninstall -y .*\d xclip libnss3\n$/);
    });

    it("names the missing ones in one line for anyone else", () => {
      const ensure = () => ensureDebianPackages(["rsync", "xclip", "libasound2"], false);
      expect(ensure).toThrowError(/\nsudo apt-get install xclip libasound2t64$/);
      expect(existsSync(calls())).toBeFalse();
    });
  });

  describe("of the official runtime", () => {
    let server, nwPackage;
    async function serve(listener) {
      server = createServer(listener).listen(0, "127.0.0.1");
      await once(server, "listening");
      process.env.NWJS_URLBASE = `http://127.0.0.1:${server.address().port}`;
      const download = 'require("node:fs").mkdirSync("nwjs-v1.0.0-linux-x64")';
      nwPackage = writeTree(sandbox.newFolder(), { src: { "postinstall.js": download } });
    }
    afterEach(() => server.close().closeAllConnections());

    it("runs the package's download when its site answers", async () => {
      await serve((_, response) => response.end());
      expect(await downloadOfficialRuntime(nwPackage)).toBeTrue();
    });

    it("gives up on a silent site, and says so", async () => {
      await serve(() => {});
      expect(await downloadOfficialRuntime(nwPackage)).toBeFalse();
      expect(console.error).toHaveBeenCalledOnceWith(jasmine.stringContaining("could not be downloaded"));
    });
  });
});

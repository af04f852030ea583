import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { MANIFEST } from "../../tools/package/product.js";
import { ROOT } from "../../tools/paths.js";
import { readPrivateKey } from "../../tools/release/keys.js";
import { run } from "../support/processes.js";
import { ReleaseServer } from "../support/releases.js";
import { Sandbox } from "../support/sandbox.js";
import { writeTree } from "../support/tree.js";
import "../support/typescript.js";

const { findRelease } = await import("../../js/Engine/Desktop/Update/manifest.ts");
const { network } = await import("../../js/Engine/Desktop/Update/request.ts");

describe("Publishing with build.js", () => {
  const cwd = new Sandbox().newFolder();
  const build = (...args) => run(process.execPath, [join(ROOT, "build.js"), ...args], { cwd });
  const key = join(cwd, "key.pem");
  let publicKey;

  beforeAll(async () => {
    publicKey = /"publicKey": "(.*)"/.exec((await build("--make-keys", "--key=key.pem")).stdout)[1];
  });

  it("keeps the private key from other users, from being overwritten and from git", async () => {
    const before = fs.readFileSync(key, "utf8");
    const again = await build("--make-keys", "--key=key.pem");
    expect([again.code, again.stderr]).toEqual([1, jasmine.stringContaining("key.pem exists")]);
    expect([fs.readFileSync(key, "utf8"), fs.statSync(key).mode & 0o777]).toEqual([before, 0o600]);
    expect(spawnSync("git", ["check-ignore", "update-key.pem"], { cwd: ROOT }).status).toBe(0);
  });

  it("writes a folder from which the program finds its release", async () => {
    const name = `file-explorer-${MANIFEST.version}-win-x64.zip`;
    writeTree(cwd, { built: { [name]: "zip" }, "notes.txt": "\ufeffNew:\r\n- é\r\n" });
    expect((await build("--release=site", "--key=key.pem", "--out=built", "--notes=notes.txt")).code).toBe(0);
    expect(fs.readdirSync(join(cwd, "site"))).toEqual([name, "manifest.json", "manifest.json.sig"]);
    const server = await new ReleaseServer(join(cwd, "site"), readPrivateKey(key)).start();
    const source = { ...server.source, publicKey };
    const found = await findRelease(network(), { source, version: "0.0.0", platform: "win32-x64" }).finally(() =>
      server.stop(),
    );
    const offered = jasmine.objectContaining({ url: new URL(name, source.manifestUrl).href, size: 3 });
    expect(found).toEqual({ version: MANIFEST.version, notes: "New:\n- é", package: offered });
  });

  it("says what is missing", async () => {
    expect((await build("--release=site", "--key=none")).stderr).toContain("none holds no Ed25519 private key");
    expect((await build("--release=site", "--key=key.pem", "--out=.")).stderr).toContain("has no tar.gz or zip");
    expect((await build("--notes=notes.txt")).stderr).toContain("--notes goes with --release");
  });
});

import { generateKeyPairSync, randomBytes } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { DIST } from "../../tools/paths.js";
import { writeSigned } from "../../tools/release/release.js";
import { archiveOf, PLATFORM, ReleaseServer, versionIn, writeVersion } from "../support/releases.js";
import { Sandbox } from "../support/sandbox.js";
import { readTree } from "../support/tree.js";
import "../support/typescript.js";

const { findRelease } = await import("../../js/Engine/Desktop/Update/manifest.ts");
const { prepare } = await import("../../js/Engine/Desktop/Update/prepare.ts");
const { get, network, secureUrl } = await import("../../js/Engine/Desktop/Update/request.ts");
const { installationOf, runtimeForSwap } = await import("../../js/Model/Installation.ts");

const NAME = "version 2#.tar.gz";
const MAC = { start: "Contents/MacOS/File Explorer", app: "Contents/Resources/app.nw" };

describe("An update", () => {
  const sandbox = new Sandbox();
  let server, archive, installation, steps;

  const refusalOf = (attempt) =>
    attempt.then(
      () => "not refused",
      (error) => (error.refusal ? `${error.refusal.reason} ${error.refusal.detail}`.trim() : error.failure.code),
    );
  const check = (version = "1.0.0", source = server.source) =>
    findRelease(network(), { source, version, platform: PLATFORM });
  const fetchIt = async () => prepare(network(), { installation, ...(await check()) }, ({ step }) => steps.add(step));
  const inWork = () => fs.readdirSync(installation.work).map((name) => name.replace(/-\w{64}/, ""));
  const packed = (make, name = NAME) => {
    const folder = sandbox.newFolder();
    make(folder);
    return archiveOf(folder, join(sandbox.newFolder(), name));
  };
  const usual = (more) => (folder) =>
    writeVersion(join(folder, "file-explorer/current"), { version: "2.0.0", ...more });

  beforeAll(async () => {
    server = await new ReleaseServer(sandbox.newFolder()).start();
    archive = await packed(usual({ app: { noise: randomBytes(150_000).toString("hex") } }));
  });
  afterAll(() => server.stop());
  beforeEach(async () => {
    const live = writeVersion(join(sandbox.newFolder(), "current"), { version: "1.0.0" });
    installation = installationOf("linux", join(live, "package.nw"), "");
    steps = new Set();
    await server.publish("2.0.0", archive, "Faster.\n");
  });

  it("is offered with its notes, and its address resolved against the manifest's", async () => {
    const url = server.source.manifestUrl.replace("manifest.json", "version%202%23.tar.gz");
    const offered = jasmine.objectContaining({ url, size: fs.statSync(archive).size });
    expect(await check()).toEqual({ version: "2.0.0", notes: "Faster.", package: offered });
    expect((await check("2.0.0-beta.1")).version).toBe("2.0.0");
    expect(await check("2.0.0")).toBeUndefined();
  });

  it("is refused if it is older", async () => {
    expect(await refusalOf(check("10.0.0"))).toBe("older 2.0.0");
  });

  it("is refused with another's signature, with none, or with one byte changed, before it is parsed", async () => {
    server.answers["manifest.json"] = (response, bytes) => response.end(`${bytes} `);
    expect(await refusalOf(check())).toBe("signature");
    server.answers["manifest.json"] = (response) => response.end("no JSON");
    expect(await refusalOf(check())).toBe("signature");
    server.answers = { "manifest.json.sig": (response) => response.end("short") };
    expect(await refusalOf(check())).toBe("signature");
    server.answers = { "manifest.json.sig": (response) => response.writeHead(404).end() };
    expect(await refusalOf(check())).toBe("signature");
    server.answers = {};
    server.amend(() => {}, generateKeyPairSync("ed25519").privateKey);
    expect(await refusalOf(check())).toBe("signature");
    expect(await refusalOf(check("1.0.0", { ...server.source, publicKey: "abc" }))).toBe("bad-key");
  });

  it("is refused if its manifest has no end, is no JSON or has a bad field", async () => {
    server.answers["manifest.json"] = (response) => response.write(Buffer.alloc(300_000));
    expect(await refusalOf(check())).toBe("manifest > 256 KiB");
    const outside = ["../file-explorer", "/bin/sh", "a/../../b", "C:/b", "a\\..\\b", ".. /b", ""];
    const faults = [["size", -1], ["sha256", "abc"], ["url", 1], ...outside.map((path) => ["execPath", path])];
    for (const [field, value] of faults) {
      await server.publish("2.0.0", archive);
      server.amend((_, offered) => (offered[field] = value));
      expect(await refusalOf(check())).toBe(`manifest ${field}`);
    }
    server.amend((manifest) => (manifest.version = "two"));
    expect(await refusalOf(check())).toBe("manifest version");
    writeSigned(server.folder, Buffer.from("{"), server.privateKey);
    expect(await refusalOf(check())).toBe("manifest JSON");
  });

  it("is refused over plain http other than loopback, also after a redirect or for the package", async () => {
    for (const url of ["https://a.invalid/", "http://localhost:1/", "http://127.1.2.3/", "http://[::1]/"])
      expect(secureUrl(url).href).toBe(url);
    const lookAlikes = ["http://127.0.0.1.a.invalid/", "http://localhost@a.invalid/", "http://localhost.invalid/"];
    for (const url of ["http://a.invalid/", ...lookAlikes, "file:///etc/hosts", "ftp://127.0.0.1/", "nonsense"])
      expect(() => secureUrl(url)).toThrowError(`insecure: ${url}`);

    const asked = [];
    const recorder = async ({ href }) => {
      asked.push(href);
      return Object.assign(Readable.from([]), { statusCode: 302, headers: { location: "http://b.invalid/" } });
    };
    expect(await refusalOf(get(recorder, "http://a.invalid/"))).toBe("insecure http://a.invalid/");
    expect(await refusalOf(get(recorder, "https://a.invalid/"))).toBe("insecure http://b.invalid/");
    expect(asked).toEqual(["https://a.invalid/"]);
    server.amend((_, offered) => (offered.url = "http://a.invalid/x"));
    expect(await refusalOf(check())).toBe("insecure http://a.invalid/x");
  });

  it("follows a redirect, but not for ever, and tells of a server that fails", async () => {
    server.answers[NAME] = (response) => response.writeHead(307, { location: "moved" }).end();
    server.answers.moved = (response) => response.writeHead(302, { location: "moved" }).end();
    expect(await refusalOf(fetchIt())).toBe("status 302");
    server.answers.moved = (response) => response.destroy();
    expect(await refusalOf(fetchIt())).toBe("unreachable ECONNRESET");
    server.answers.moved = (response) => response.end(fs.readFileSync(archive));
    await fetchIt();
    expect(inWork()).toEqual(["download", "next"]);
  });

  for (const name of [NAME, "version.zip"]) {
    it(`is downloaded, verified and unpacked beside the live version: ${name}`, async () => {
      const before = readTree(installation.live);
      await server.publish("2.0.0", await packed(usual(), name));
      await fetchIt();
      expect([...steps]).toEqual(["downloading", "verifying", "unpacking"]);
      expect(versionIn(join(installation.work, "next"))).toBe("2.0.0");
      expect(readTree(installation.live)).toEqual(before);
      await fetchIt();
      expect(server.requests.filter((request) => request.startsWith(name))).toEqual([name]);
    });
  }

  const afterTheCut = {
    "honours the range": [undefined, []],
    "ignores it": [(response, bytes) => response.end(bytes), []],
    "sends another": [
      (response, bytes, { headers }) =>
        headers.range ? response.writeHead(206, { "content-range": "bytes 5-9/10" }).end("12345") : response.end(bytes),
      [NAME],
    ],
  };
  for (const [how, [answer, more]] of Object.entries(afterTheCut)) {
    it(`is refused if truncated, and resumed from a server that ${how}`, async () => {
      server.answers[NAME] = (response, bytes) => response.end(bytes.subarray(0, 1000));
      expect(await refusalOf(fetchIt())).toBe("truncated");
      expect(inWork()).toEqual(["download"]);
      server.answers[NAME] = answer;
      await fetchIt();
      expect(server.requests.filter((name) => name.startsWith(NAME))).toEqual([NAME, `${NAME} bytes=1000-`, ...more]);
      expect(versionIn(join(installation.work, "next"))).toBe("2.0.0");
    });
  }

  it("is refused if the connection breaks", async () => {
    server.answers[NAME] = (response) => response.write("begun", () => response.socket.end());
    expect(await refusalOf(fetchIt())).toBe("truncated");
  });

  it("is refused and discarded if oversized, announced or not, or if its checksum is wrong", async () => {
    const answers = [
      ["oversized", (response) => response.writeHead(200, { "content-length": 1e12 }).write("a")],
      ["oversized", (response, bytes) => response.write(Buffer.concat([bytes, bytes]))],
      ["checksum", (response, bytes) => response.end(bytes.fill(0, 100, 110))],
    ];
    for (const [reason, answer] of answers) {
      server.answers[NAME] = answer;
      expect(await refusalOf(fetchIt())).toBe(reason);
      expect(inWork()).toEqual([]);
    }
  });

  it("is not downloaded if it would not fit", async () => {
    server.amend((_, offered) => (offered.size = 2 ** 52));
    expect(await refusalOf(fetchIt())).toBe("no-space");
    expect(server.requests).not.toContain(NAME);
  });

  it("is refused if the package is not the version offered, or links to one outside itself", async () => {
    const elsewhere = usual()(sandbox.newFolder());
    const faults = {
      "package.json": usual({ version: "1.5.0" }),
      "inventory.json": (folder) => fs.rmSync(join(usual()(folder), "package.nw/inventory.json")),
      "file-explorer/current/file-explorer": (folder) =>
        fs.symlinkSync(join(elsewhere, ".."), join(folder, "file-explorer")),
    };
    for (const [detail, make] of Object.entries(faults)) {
      await server.publish("2.0.0", await packed(make));
      expect(await refusalOf(fetchIt())).toBe(`package ${detail}`);
      expect(inWork()).toEqual(["download"]);
    }
    expect(versionIn(elsewhere)).toBe("2.0.0");
    await server.publish("2.0.0", join(DIST, "cli.js"));
    expect(await refusalOf(fetchIt())).toMatch(/^package /);
  });

  it("finds the version by execPath", async () => {
    await server.publish("2.0.0", await packed((folder) => writeVersion(join(folder, "a b"), { version: "2.0.0" })));
    expect(await refusalOf(fetchIt())).toBe("package file-explorer/current/file-explorer");
    server.amend((_, offered) => (offered.execPath = "a b/file-explorer"));
    await fetchIt();
    expect(versionIn(join(installation.work, "next"))).toBe("2.0.0");
  });

  it("takes the whole bundle on macOS", async () => {
    const make = (folder) => writeVersion(join(folder, "File Explorer.app"), { version: "2.0.0", layout: MAC });
    const home = sandbox.newFolder();
    const helper = "/x/File Explorer Helper (Renderer).app/Contents/MacOS/File Explorer Helper (Renderer)";
    installation = installationOf("darwin", join(make(home), MAC.app), helper);
    await server.publish("2.0.0", await packed(make, "mac.zip"));
    await fetchIt();
    expect(versionIn(join(home, ".File Explorer.app.update", "next"), MAC.app)).toBe("2.0.0");
  });

  it("has Windows run the swap from a copy, which locks neither version", () => {
    const live = "C:\\My Tools\\file-explorer\\current";
    const found = installationOf("win32", `${live}\\package.nw`, "");
    expect(found).toEqual(jasmine.objectContaining({ live, start: "file-explorer.exe" }));
    const runtime = runtimeForSwap(found, `${live}\\file-explorer.exe`);
    expect(runtime).toBe("C:\\My Tools\\file-explorer\\.update\\runner\\file-explorer.exe");
  });

  it("makes that copy of the version's own files", async () => {
    const own = readTree(installation.live);
    fs.writeFileSync(join(installation.live, "mine.txt"), "mine");
    installation = { ...installation, os: "win32" };
    await fetchIt();
    expect(readTree(join(installation.work, "runner"))).toEqual(own);
  });

  it("never takes a folder for a version unless it is laid out as it was packaged", () => {
    expect(installationOf("win32", "C:\\Users\\a\\Downloads\\package.nw", "")).toBeUndefined();
    expect(installationOf("linux", "/home/a/current/app", "")).toBeUndefined();
    expect(installationOf("darwin", "/Users/a/Contents/Resources/app.nw", "")).toBeUndefined();
  });
});

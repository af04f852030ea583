import fs from "node:fs";
import { eventually, temporaryFolder } from "../../../../tests/unit-tests/support/index.js";
import { OpenFile } from "../../Locations/Local/OpenFile.ts";
import { videoFrame } from "./videoFrame.ts";

describe("videoFrame", () => {
  const disk = temporaryFolder();
  const { PATH } = process.env;
  const install = (name, script) => fs.writeFileSync(disk.path(name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  let png;
  let file;

  // The "film" is a PNG, so that a stand-in for a program need only copy what it is given.
  beforeEach(async () => {
    if (process.platform === "win32") pending("The stand-ins are shell scripts.");
    const canvas = new OffscreenCanvas(2, 2);
    canvas.getContext("2d");
    png = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
    fs.writeFileSync(disk.path("film"), png);
    file = new OpenFile(disk.path("film"));
    process.env.PATH = disk.path();
  });
  afterEach(() => {
    process.env.PATH = PATH;
    file?.close();
  });

  it("has no outcome without a program, and makes do with ffmpegthumbnailer", async () => {
    const { signal } = new AbortController();
    expect(await videoFrame(file, 128, signal)).toBeUndefined();
    install("ffmpegthumbnailer", '/bin/cat "$2"');
    expect([...(await videoFrame(file, 128, signal)).png]).toEqual([...png]);
  });

  it("takes the first frame of a film that is too short to seek in", async () => {
    install("ffmpeg", 'case "$*" in *" -ss "*) ;; *) /bin/cat /dev/fd/3;; esac');
    expect([...(await videoFrame(file, 128, new AbortController().signal)).png]).toEqual([...png]);
  });

  it("ends the program when it is no longer wanted", async () => {
    install("ffmpeg", `echo $$ > '${disk.path("id")}'; exec /bin/sleep 60`);
    const wanted = new AbortController();
    const outcome = videoFrame(file, 128, wanted.signal);
    const id = () => Number(disk.names().includes("id") && fs.readFileSync(disk.path("id"), "utf8"));
    await eventually(id).toBeGreaterThan(0);
    wanted.abort();
    await expectAsync(outcome).toBeRejected();
    await eventually(() => () => process.kill(id(), 0)).toThrow();
  });
});

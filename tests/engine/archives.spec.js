import { randomBytes } from "node:crypto";
import fs from "node:fs";
import iconv from "iconv-lite";
import { decodeBytes, file, link, namesIn, numberedFiles } from "../support/tree.js";
import { until } from "../support/wait.js";
import { eachWithWorld, notDone } from "./support/World.js";

const { readEntryHead, withArchive } = await import("../../js/Engine/Locations/Archive/openArchive.ts");

let world;
eachWithWorld((fresh) => (world = fresh));

const MIB = 1 << 20;
/** Text that shrinks to about a half. */
const text = (bytes) => randomBytes(bytes / 2).toString("hex");
const request = (sources, destination = "out") => ({ kind: "extract", sources, destination });
const extract = (sources, answers) => world.run(request(sources), answers);
const details = (folder) => world.shell(`cd ${folder}; find . -mindepth 1 ! -type l -printf '%p %y %m %Ts\\n' | sort`);

beforeEach(() => world.write({ out: {} }));

describe("Extract Here", () => {
  it("gives back what zip, 7z, tar and Compress packed: content, modes, dates, links and empty folders", async () => {
    const long = "n".repeat(255);
    const X = {
      ...numberedFiles(30),
      empty: {},
      "Grüße 日本.txt": file("hello", { modified: new Date("2001-02-03T04:05:07Z") }),
      late: file("late", { modified: new Date("2050-01-01T00:00:01Z") }),
      run: file("#!/bin/sh", { mode: 0o750 }),
      pieces: text(MIB),
      [long]: { [long]: "deep" },
      far: link(`${long}/${long}`),
      broken: link("/nowhere"),
    };
    world.write({ X });
    world.shell(`chmod 510 X/empty; touch -d 2010-10-10 X/empty X/file* X/run X/pieces X/n*/* X/n* X
      zip -qry plain.zip X; truncate -s %10240 plain.zip; zip -qry -fz 64.zip X; 7z a -snl 7z.zip X
      tar -cf gnu.tar X; tar -czf pax.tgz --format=pax X; cp gnu.tar misnamed.tar.gz`);
    for (const format of ["zip", "tar.gz"])
      await world.run({ kind: "compress", sources: ["X"], destination: ".", name: `own.${format}`, format });
    const archives = namesIn(world.work).filter((name) => name.includes("."));
    const report = await extract(archives);
    expect([report.outcome, report.notDone, report.questions]).toEqual(["done", [], []]);
    expect(report.results).toEqual(archives.map((_, i) => world.at(i ? `out/X (${i + 1})` : "out/X")));
    for (const [index, result] of report.results.entries()) {
      expect(world.shell(`diff -r --no-dereference X "${result}" || true`))
        .withContext(archives[index])
        .toBe("");
      expect(details(`"${result}"`))
        .withContext(archives[index])
        .toBe(details("X"));
    }
    expect(namesIn(world.at("out")).length).toBe(8);
  });

  it("puts several entries into one folder, as one operation that is undone and redone", async () => {
    world.write({ a: "a", b: "b", out: { x: "stays", a: "stays too" } });
    world.shell("tar -czf x.tar.gz a ./b; zip -q one.zip a; tar -cf none.tar -T /dev/null");
    const before = world.read("out");
    const job = await world.start(request(["x.tar.gz", "one.zip", "none.tar"]));
    await job.done;
    const after = { ...before, "x (2)": { a: "a", b: "b" }, "a (2)": "a", none: {} };
    expect(world.read("out")).toEqual(after);
    expect(Number(world.stat("out/x (2)").mode) & 0o777).toBe(0o777 & ~process.umask());
    expect(job.progress.at(-1)).toEqual(
      jasmine.objectContaining({ filesDone: 3, filesTotal: 3, bytesDone: 3, bytesTotal: 3 }),
    );
    expect([(await world.undo()).questions, world.read("out")]).toEqual([[], before]);
    await world.redo();
    expect(world.read("out")).toEqual(after);
    world.shell("rm one.zip");
    expect((await world.undo("skip")).questions.map(({ change }) => change)).toEqual(["source-gone"]);
  });

  it("keeps hard links and stray bytes, drops set-id bits, and reports a FIFO and a device", async () => {
    const odd = decodeBytes(Buffer.from("odd\xff\\name", "latin1"));
    world.write({ X: { a: file("a", { mode: 0o6755 }), [odd]: "odd" } });
    world.shell("zip -qr x.zip X; ln X/a X/b; mkfifo X/pipe; tar -cf x.tar X -C / dev/null");
    const report = await extract(["x.zip", "x.tar"]);
    expect(notDone(world, report)).toEqual({ "x.tar/X/pipe": "archive-special", "x.tar/dev/null": "archive-special" });
    expect(world.read("out")).toEqual({
      X: { a: "a", [odd]: "odd" },
      x: { X: { a: "a", b: "a", [odd]: "odd" }, dev: {} },
    });
    expect(world.stat("out/x/X/a").ino).toBe(world.stat("out/x/X/b").ino);
    expect(["X", "x/X"].map((at) => Number(world.stat(`out/${at}/a`).mode) & 0o7777)).toEqual([0o755, 0o755]);
  });

  it("gives a sparse file of GNU tar its content", async () => {
    world.shell(`for i in $(seq 30); do echo $i | dd of=holes bs=1 seek=$((i * 20000)) conv=notrunc; done
      truncate -s 700000 holes; tar -cSf gnu.tar holes; tar -czSf pax.tgz --format=pax holes`);
    const report = await extract(["gnu.tar", "pax.tgz"]);
    expect([report.notDone, namesIn(world.at("out"))]).toEqual([[], ["holes", "holes (2)"]]);
    expect(world.shell('for copy in out/*; do cmp holes "$copy" || true; done 2>&1')).toBe("");
  });

  it("reports what exFAT cannot hold, and extracts the rest", async () => {
    world.write({ X: { "a:b": { c: "c" }, same: "1", SAME: "1", l: link("same") } });
    world.shell("ln X/SAME X/hard; tar --sort=name -cf x.tar X");
    world.mount("exfat", "out");
    expect(notDone(world, await extract(["x.tar"]))).toEqual({
      "x.tar/X/a:b": "invalid-name",
      "x.tar/X/same": "exists",
      "x.tar/X/l": "unsupported",
    });
    expect(world.read("out")).toEqual({ X: { SAME: "1", hard: "1" } });
  });

  it("is private while it runs, can be paused, and leaves nothing when cancelled", async () => {
    world.write({ big: text(2 * MIB) });
    world.shell("tar -czf x.tgz big");
    const job = await world.holdBefore("^write .*/big", request(["x.tgz"]));
    const [temporary] = namesIn(world.at("out"));
    expect(Number(world.stat(`out/${temporary}`).mode) & 0o077).toBe(0);
    job.send("pause");
    await until(() => job.state() === "paused", "the pause");
    job.send("cancel");
    expect([(await job.release()).outcome, world.read("out")]).toEqual(["cancelled", {}]);
  });
});

describe("Copying out of an archive", () => {
  it("takes the chosen entries, asks about taken names, merges, and is undone", async () => {
    world.write({ X: { first: "linked", sub: { a: "new a", b: "new b" }, not: "chosen" }, plain: "plain" });
    world.shell("ln X/first X/second; chmod 555 X/sub; tar --sort=name -czf x.tgz X");
    const before = { sub: { a: "old a", stays: "stays" } };
    world.write(before, "out");
    world.becomeUnprivileged();
    const sources = ["x.tgz/X/sub", "x.tgz/X/second", "x.tgz/X/missing", "plain"];
    const report = await world.copy(sources, "out", ({ choices }) => choices[0]);
    expect(report.questions.map(({ source }) => source.origin)).toEqual(["x.tgz/X/sub", "x.tgz/X/sub/a"].map(world.at));
    expect(notDone(world, report)).toEqual({ "x.tgz/X/missing": "not-found" });
    expect(world.read("out")).toEqual({
      sub: { a: "new a", b: "new b", stays: "stays" },
      second: "linked",
      plain: "plain",
    });
    expect([(await world.undo()).questions, world.read("out")]).toEqual([[], before]);
  });

  it("neither moves out of one, nor writes into one, nor replaces it by its own entry", async () => {
    world.write({ in: { "x.zip": "inner" }, "folder.zip": { a: "a" } });
    world.shell("cd in; zip -q ../made x.zip; mv ../made.zip ../x.zip");
    expect(notDone(world, await world.move(["x.zip/x.zip"], "out"))).toEqual({ "x.zip": "in-archive" });
    expect(notDone(world, await world.copy(["in"], "x.zip"))).toEqual({ "x.zip": "in-archive" });
    expect((await world.copy(["x.zip/x.zip"], ".", "skip")).questions[0].choices).not.toContain("replace");
    await world.move(["folder.zip/a"], "out");
    expect(world.read("out")).toEqual({ a: "a" });
  });
});

describe("An encrypted zip", () => {
  /** Answers the job's questions with these passwords in turn, and then skips. */
  async function extractWith(sources, passwords) {
    const job = await world.start(request(sources));
    const answer = ({ id }) => job.answer(id, passwords.length > 0 ? "confirm" : "skip", true, passwords.shift());
    world.engine.on("question", answer);
    return job.done.finally(() => world.engine.off("question", answer));
  }

  it("is asked about until the password is right, which serves the next too and is not stored", async () => {
    const X = { big: text(MIB), small: "small", nothing: "", l: link("small") };
    world.write({ X });
    world.shell(`zip -qry -P sesame zip.zip X; 7z a -snl -psesame 7z.zip X
      for bits in 128 192 256; do 7z a -snl -psesame -mem=AES$bits $bits.zip X; done`);
    const report = await extractWith(["256.zip", "zip.zip", "7z.zip", "128.zip", "192.zip"], ["wrong", "sesame"]);
    expect(report.questions.map(({ kind, wasWrong }) => `${kind} ${wasWrong}`)).toEqual([
      "password false",
      "password true",
    ]);
    expect(Object.values(world.read("out"))).toEqual([X, X, X, X, X]);
    expect(world.shell(`grep -rl sesame ${world.home} || true`)).toBe("");
  });

  it("takes no wrong password for damage, and notices a changed byte under AES", async () => {
    world.write({ a: text(200) });
    world.shell("zip -q -P sesame x.zip a; 7z a -psesame -mem=AES256 -mx0 aes.zip a");
    const causes = new Set();
    await withArchive(world.at("x.zip"), {}, async (archive) => {
      for await (const entry of archive.entries())
        for (let guess = 0; guess < 2000; guess++)
          try {
            for await (const piece of entry.content(String(guess))) expect(piece.length).toBeLessThan(201);
            causes.add("accepted");
          } catch (error) {
            causes.add(error.failure.code);
          }
    });
    expect([...causes]).toEqual(["archive-password"]);
    const bytes = fs.readFileSync(world.at("aes.zip"));
    bytes[150] ^= 1;
    world.write({ "aes.zip": bytes });
    expect(notDone(world, await extractWith(["aes.zip"], ["sesame"]))).toEqual({ "aes.zip": "damaged" });
    expect(notDone(world, await extractWith(["x.zip"], ["wrong"]))).toEqual({ "x.zip": "skipped" });
    expect(world.read("out")).toEqual({});
  });
});

describe("Reading an archive", () => {
  /** A zip as Windows made them: no UTF-8 flag, and MS-DOS as the system of origin. */
  function legacyZip(names, encoding) {
    const plain = names.map((name, i) => String(i).padEnd(iconv.encode(name, encoding).length, "_"));
    world.write(Object.fromEntries(plain.map((name) => [name, ""])), "in");
    world.shell("rm -f x.zip; cd in; zip -qmX ../x.zip *");
    const bytes = fs.readFileSync(world.at("x.zip"));
    for (let at = 0, i = 0; (at = bytes.indexOf("PK\x01\x02", at + 1)) > 0; i++) {
      bytes[at + 5] = 0;
      for (const start of [at + 46, bytes.readUInt32LE(at + 42) + 30])
        iconv.encode(names[i], encoding).copy(bytes, start);
    }
    world.write({ "x.zip": bytes });
  }

  const list = (name) =>
    withArchive(world.at(name), {}, async (archive) => {
      const paths = [];
      for await (const { path } of archive.entries()) paths.push(path);
      return paths;
    });

  it("detects the encoding of a few short names", async () => {
    const SAMPLES = {
      Shift_JIS: [["表.txt"], ["日本語.txt"], ["ソフト/写真.jpg", "よみかた.txt"], ["新しいフォルダー/見積書.xls"]],
      GBK: [["中文.txt"], ["新建文件夹/照片.jpg", "说明.txt"], ["测试文档.doc"], ["报告.doc", "数据.xls"]],
      CP866: [["Отчёт.doc"], ["привет.txt"], ["Новая папка/Документ.txt", "фото 1.jpg"], ["файл.txt"]],
      CP850: [["Grüße.txt"], ["Été à Paris.jpg", "mañana.txt"], ["Übung.doc"], ["café.txt"]],
      "EUC-KR": [["새 폴더/사진.jpg", "한국어 문서.txt"]],
      Big5: [["新增資料夾/說明.txt", "測試文件.doc"]],
      "windows-1251": [["Новая папка/Документ.txt"]],
      "UTF-8": [["Grüße 日本.txt"]],
    };
    for (const [encoding, samples] of Object.entries(SAMPLES))
      for (const names of samples) {
        legacyZip(names, encoding);
        expect(await list("x.zip"))
          .withContext(encoding)
          .toEqual(names);
      }
  });

  it("extracts with the encoding that the user chose, and takes Windows' backslashes for slashes", async () => {
    legacyZip(["C:\\Łódź\\żółć.txt"], "CP852");
    await world.run({ ...request(["x.zip"]), encodings: { [world.at("x.zip")]: "CP852" } });
    expect(world.read("out")).toEqual({ Łódź: { "żółć.txt": "" } });
  });

  it("gives the head of an entry, of a hard link, and of the later of two with one name", async () => {
    const big = text(MIB);
    world.write({ big, twice: "first" });
    world.shell("ln big hard; zip -q x.zip big; tar -cf x.tar big hard twice; printf second > twice");
    world.shell("tar -rf x.tar twice; gzip x.tar");
    const head = async (archive, inner) => String((await readEntryHead(world.at(archive), inner, 10)).bytes);
    expect([await head("x.zip", "big"), await head("x.tar.gz", "hard"), await head("x.tar.gz", "twice")]).toEqual([
      big.slice(0, 10),
      big.slice(0, 10),
      "second",
    ]);
    await expectAsync(head("x.zip", "none")).toBeRejectedWithError(/^not-found/);
  });
});

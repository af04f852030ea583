import { rmSync, writeFileSync } from "node:fs";
import { useDrives } from "../support/drives.js";
import { EMPTY_SPACE, eventually, file, namesIn, sharedWindow } from "../support/index.js";
import { jobsOf } from "../support/jobs.js";

describe("A job", () => {
  const app = sharedWindow();
  const drives = useDrives();
  const jobs = jobsOf(app);
  const target = () => app.tree("to");
  const paste = (names, how) =>
    jobs.transfer(
      names.map((name) => app.path("from", name)),
      app.path("to"),
      how,
    );

  afterEach(async () => {
    if (!app.page) return;
    await jobs.idle();
    if (await jobs.report()) await app.view("jobs").getByLabel("Dismiss").click();
  });

  describe("that meets a taken name", () => {
    it("is called partly done, in the report and the history, if that item is skipped", async () => {
      app.write({ from: { a: "new", z: "free" }, to: { a: "old" } });
      await paste(["a", "z"]);
      await app.answer("skip");
      await eventually(jobs.report).toMatch(/Partly done · Copying 2 items to “to”[^]*Undo$/);
      expect(await jobs.toast()).toBe("");
      await app.press("Control+Shift+H");
      await eventually(() => app.view("history").locator("li").first().innerText()).toMatch(
        /^Copying 2 items to “to”[^]*Partly done · 1 item was not done/,
      );
      await app.view("history").getByLabel("Close").click();
    });

    it("shows both sides, copies the other files meanwhile, and replaces in a way that can be undone", async () => {
      app.write({
        from: { a: file("newer text", { modified: new Date("2021-06-15T12:00") }), z: "free" },
        to: { a: file("old", { modified: new Date("2019-03-15T12:00") }) },
      });
      await paste(["a", "z"]);
      await eventually(jobs.question).toMatch(/“a” already exists in “to”[^]*The contents differ/);
      expect(await app.text("existing")).toMatch(/^Existing\s+3 B[^]*2019/);
      expect(await app.text("incoming")).toMatch(/^Incoming\s+Newer\s+10 B[^]*2021/);
      await eventually(target).toEqual({ a: "old", z: "free" });

      await app.answer("replace");
      await eventually(jobs.toast).toContain("Copied 2 items");
      expect(target()).toEqual({ a: "newer text", z: "free" });
      expect(await app.trashed()).toEqual([app.path("to", "a")]);
      await app.view("toastAction").click();
      await eventually(target).toEqual({ a: "old" });
    });

    it("says that contents are identical, and leaves a skipped source where it was", async () => {
      app.write({ from: { a: "same" }, to: { a: "same" } });
      await paste(["a"], "cut");
      await eventually(jobs.question).toContain("The contents are identical");
      await app.answer("skip");
      await eventually(jobs.report).toContain("“a” was skipped");
      expect(app.tree()).toEqual({ from: { a: "same" }, to: { a: "same" } });
    });

    it("keeps both of every pair after one answer for all", async () => {
      app.write({ from: { "a.tar.gz": "1", b: "2" }, to: { "a.tar.gz": "3", b: "4" } });
      await paste(["a.tar.gz", "b"]);
      await app.view("applyToAll").check();
      await app.answer("keep-both");
      await eventually(target).toEqual({ "a.tar.gz": "3", "a (2).tar.gz": "1", b: "4", "b (2)": "2" });
    });

    it("merges folders, asks about each shared name, and changes nothing more once cancelled", async () => {
      app.write({ from: { x: { a: "a", both: "new" } }, to: { x: { b: "b", both: "old" } } });
      await paste(["x"], "cut");
      await app.answer("merge");
      await eventually(jobs.question).toContain("“both” already exists in “x”");
      await eventually(target).toEqual({ x: { a: "a", b: "b", both: "old" } });
      await app.answer("cancel");
      await jobs.idle();
      expect(app.tree()).toEqual({ from: { x: { both: "new" } }, to: { x: { a: "a", b: "b", both: "old" } } });
    });

    it("says beforehand that replacing is permanent on a drive without a trash", async () => {
      drives.tmpfs(app.path("to"));
      app.write({ from: { a: "new" }, to: { a: "old", [`.Trash-${process.getuid()}`]: "" } });
      await paste(["a"]);
      await eventually(jobs.question).toMatch(/cannot be undone[^]*Replace Permanently/);
      await app.press("Enter");
      await eventually(jobs.report).toContain("“a” was skipped");
      expect(target().a).toBe("old");
    });
  });

  describe("that meets an error", () => {
    it("offers Retry, Skip and Skip All, goes on with the rest, and reports what it left and why", async () => {
      app.write({ to: {} });
      const drive = drives.served(app.path("from"), { a: "1", b: "2", c: "3", d: "4", e: "5" });
      drive.faults = { "read a": "EIO", "read b": "EIO", "open c": "EACCES", "open d": "EACCES" };
      await paste(["a", "b", "c", "d", "e"]);
      await eventually(jobs.question).toContain("The drive or server reported a fault at “a”");
      await eventually(target).toEqual({ e: "5" });
      delete drive.faults["read a"];
      await app.answer("retry");
      await eventually(jobs.question).toContain("fault at “b”");
      await app.answer("skip");
      await eventually(jobs.question).toContain("You do not have permission for “c”");
      await app.answer("skip-all");
      await eventually(jobs.report).toMatch(
        /3 items were not done[^]*fault at “b”[^]*permission for “c”[^]*permission for “d”/,
      );
      expect(target()).toEqual({ a: "1", e: "5" });
    });

    it("says before starting that the drive is too full, and succeeds once there is room", async () => {
      drives.tmpfs(app.path("to"), { size: "1m" });
      app.write({ from: { big: "x".repeat(600_000) }, to: { filler: "x".repeat(900_000) } });
      await paste(["big"]);
      await eventually(jobs.question).toContain("not enough free space");
      await app.answer("confirm");
      await eventually(jobs.choices).toContain("skip-all");
      expect(namesIn(app.path("to"))).toEqual(["filler"]);
      rmSync(app.path("to", "filler"));
      await app.answer("retry");
      await eventually(target).toEqual({ big: "x".repeat(600_000) });
    });

    it("finds, with Verify Copies on, a copy that differs from its original", async () => {
      app.write({ to: {} });
      const drive = drives.served(app.path("from"), { flaky: "0", sound: "sound" });
      // Each reading gives other bytes, as a failing card does.
      let readings = 0;
      Object.defineProperty(drive.tree, "flaky", { get: () => String(readings++).padStart(9) });
      await app.goTo(app.path("to"));
      await app.choose(EMPTY_SPACE, "Verify Copies");
      await paste(["flaky", "sound"]);
      await eventually(jobs.question).toContain("The copy of “flaky” differed from the original");
      await app.answer("skip");
      await eventually(target).toEqual({ sound: "sound" });
      await app.choose(EMPTY_SPACE, "Verify Copies");
    });
  });

  describe("that is undone", () => {
    for (const [change, spoil, content] of [
      ["“a” has changed since", () => writeFileSync(app.path("to", "a"), "edited"), "edited"],
      ["The original of “a” is gone", () => rmSync(app.path("from", "a")), "text"],
    ]) {
      it(`first says ${change}, and puts the copy in the trash`, async () => {
        app.write({ from: { a: "text" }, to: {} });
        await paste(["a"]);
        await eventually(jobs.toast).toContain("Copied “a”");
        await jobs.idle();
        spoil();
        await app.press("Control+z");
        await eventually(jobs.question).toContain(change);
        expect(target()).toEqual({ a: content });
        await app.answer("confirm");
        await eventually(target).toEqual({});
        expect(await app.trashed()).toEqual([app.path("to", "a")]);
      });
    }
  });
});

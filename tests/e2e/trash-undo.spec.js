import { rmSync } from "node:fs";
import { useDrives } from "../support/drives.js";
import { eventually, files, namesIn, sharedWindow, writeTree } from "../support/index.js";
import { jobsOf } from "../support/jobs.js";
import { useVolumes } from "../support/shares/Volumes.js";

describe("Taking things back", () => {
  const app = sharedWindow();
  const drives = useDrives();
  const volumes = useVolumes();
  const jobs = jobsOf(app);
  const command = (id) => app.view("trashBar").locator(`[data-command=${id}]`).click();

  async function pressOn(name, key, toast) {
    await app.select(name);
    await app.press(key);
    await eventually(jobs.toast).toContain(toast);
  }

  describe("from the Trash place", () => {
    it("lists what any program trashed on any drive, with origin and date, and restores it", async () => {
      drives.tmpfs(app.path("stick"));
      const tree = { "by us": "1", "by gio": "2", gone: { "by trash-put": "3" } };
      await app.show({ ...tree, stick: { "on the stick": "4" } });
      await pressOn("by us", "Delete", "Moved “by us” to the trash");
      await app.goTo(app.path("stick"));
      await pressOn("on the stick", "Delete", "Moved “on the stick” to the trash");
      expect(namesIn(app.path("stick", `.Trash-${process.getuid()}`, "files"))).toEqual(["on the stick"]);
      await app.desktop.run("gio", "trash", app.path("by gio"));
      await jobs.showTrash();
      await app.desktop.run("trash-put", app.path("gone", "by trash-put"));
      rmSync(app.path("gone"), { recursive: true });

      const names = ["by gio", "by trash-put", "by us", "on the stick"];
      await eventually(app.names).toEqual(jasmine.arrayContaining(names));
      await eventually(() => app.cell("by trash-put", "place")).toBe(app.path("gone"));
      expect(await app.cell("on the stick", "place")).toBe(app.path("stick"));
      expect(await app.cell("by gio", "modified")).toMatch(/\d:\d\d/);
      await app.select(...names);
      await command("restore");
      await eventually(app.tree).toEqual({ ...tree, stick: jasmine.objectContaining({ "on the stick": "4" }) });
      await eventually(app.names).not.toContain("by us");
    });

    it("shows the other drives' items while one mount hangs, names that one, and adds its items later", async () => {
      const trashWith = (name) => ({
        [`.Trash-${process.getuid()}`]: {
          files: { [name]: "text" },
          info: { [`${name}.trashinfo`]: `[Trash Info]\nPath=${name}\nDeletionDate=2024-03-04T21:03:00\n` },
        },
      });
      await app.show({ "at home": "" });
      await pressOn("at home", "Delete", "to the trash");
      const dead = drives.served(app.path("dead"), trashWith("on the dead server"));
      drives.served(app.path("live"), trashWith("on the live server"));
      await dead.hang();

      await jobs.showTrash();
      await eventually(app.names).toEqual(jasmine.arrayContaining(["at home", "on the live server"]));
      await eventually(() => app.cell("on the live server", "size")).toMatch(/^4\sB/);
      await eventually(app.alerts).toContain("“dead” cannot be reached");
      dead.wake();
      await eventually(app.names).toContain("on the dead server");
    });

    it("lists and restores what is in the trash of a GVfs share", async () => {
      const share = await volumes.add("gvfs-sftp");
      writeTree(share.path, { "on the share": "text" });
      await app.goTo(share.path);
      await pressOn("on the share", "Delete", "to the trash");
      await jobs.showTrash();
      await app.select("on the share");
      await command("restore");
      await eventually(app.names).not.toContain("on the share");
      expect(namesIn(share.served)).toContain("on the share");
    });

    it("asks about a name that has been taken since", async () => {
      await app.show({ taken: "first" });
      await pressOn("taken", "Delete", "Moved “taken”");
      app.write({ taken: "second" });
      await jobs.showTrash();
      await app.choose("taken", "Restore");
      await app.answer("keep-both");
      await eventually(app.tree).toEqual({ taken: "second", "taken (2)": "first" });
    });

    it("deletes one item for good, and empties the trash, each after asking", async () => {
      app.write(files("one", "two"));
      await app.desktop.run("trash-put", app.path("one"), app.path("two"));
      await jobs.showTrash();
      await app.select("one");
      await app.press("Delete");
      await eventually(jobs.question).toContain("Permanently delete “one”?");
      await app.answer("confirm");
      await eventually(app.trashed).toEqual([app.path("two")]);
      await eventually(app.names).not.toContain("one");
      await command("emptyTrash");
      await eventually(jobs.question).toContain("cannot be undone");
      await app.answer("confirm");
      await eventually(() => app.text("panes")).toContain("The trash is empty");
      await eventually(app.trashed).toEqual([]);
    });
  });

  describe("is ruled out only after a question", () => {
    it("by Shift+Delete, where Enter alone deletes nothing", async () => {
      await app.show({ doomed: files("inside"), spared: "" });
      await app.select("spared");
      await app.press("Shift+Delete");
      await eventually(jobs.question).toMatch(/Permanently delete “spared”[^]*cannot be undone/);
      await app.press("Enter");
      await app.select("doomed");
      await app.press("Shift+Delete");
      await app.answer("confirm");
      await eventually(jobs.toast).toBe("Permanently deleted “doomed”");
      expect(app.tree()).toEqual(files("spared"));
      expect(await app.trashed()).toEqual([]);
    });

    it("on a drive without a usable trash", async () => {
      drives.tmpfs(app.folder);
      await app.show({ a: "text", [`.Trash-${process.getuid()}`]: "" });
      await app.select("a");
      await app.press("Delete");
      await eventually(jobs.question).toMatch(/“a” cannot be moved to the trash[^]*cannot be undone/);
      expect(app.tree().a).toBe("text");
      await app.answer("confirm");
      await eventually(app.names).toEqual([]);
      expect(await app.trashed()).toEqual([]);
      await eventually(jobs.toast).toBe("Permanently deleted “a”");
      await app.goTo(app.sandbox.home);
    });
  });

  describe("with Undo", () => {
    it("goes back and forth over many steps, an overwrite among them, also after a restart", async () => {
      await app.show({ a: "new", sub: { a: "old" } });
      const states = [app.tree()];
      const note = () => jobs.idle().then(() => states.push(app.tree()));
      await pressOn("a", "Control+d", "Duplicated “a”").then(note);
      expect(app.tree()["a (2)"]).toBe("new");
      await pressOn("sub", "Control+m", "Linked to “sub”").then(note);
      expect(Object.values(app.tree()).map(({ target }) => target)).toContain(jasmine.stringMatching(/sub$/));
      await app.rename("a (2)", "b");
      await eventually(jobs.toast).toContain("Renamed “a (2)” to “b”").then(note);
      await jobs.transfer([app.path("a")], app.path("sub"), "cut");
      await app.answer("replace").then(note);
      expect(app.tree("sub")).toEqual({ a: "new" });

      await app.quit();
      await app.start();
      for (const [key, wanted] of [
        ["Control+z", states.toReversed()],
        ["Control+Shift+Z", states],
      ]) {
        for (const state of wanted.slice(1)) {
          await app.press(key);
          await eventually(app.tree).toEqual(state);
          await jobs.idle();
        }
      }
    });

    it("lists operations in the History panel, newest first, and undoes and redoes an older one", async () => {
      await app.show(files("older", "newer"));
      await pressOn("older", "Delete", "Moved “older”");
      await pressOn("newer", "Delete", "Moved “newer”");
      await app.press("Control+Shift+H");
      const items = app.view("history").locator("li");
      await eventually(() => app.text("history")).toMatch(/^History\s+Moved “newer” to the trash[^]*Moved “older”/);
      await items.nth(1).locator("[data-bind=undo]").click();
      await eventually(app.tree).toEqual(files("older"));
      await items.nth(1).locator("[data-bind=redo]").click();
      await eventually(app.tree).toEqual({});
      await app.press("Control+Shift+H");
    });

    it("works after the idle engine was killed, which the window reports", async () => {
      await app.show(files("a"));
      await pressOn("a", "Delete", "Moved “a”");
      jobs.killEngine();
      await eventually(app.alerts).toContain("The helper process for file operations stopped");
      await app.press("Escape", "Control+z");
      await eventually(app.selected).toEqual(["a"]);
    });
  });
});

import { existsSync } from "node:fs";
import { eventually, file, files, link, sharedWindow } from "../support/index.js";

describe("Opening", () => {
  const app = sharedWindow();

  it("hands a file to the default program on double click, Enter and Open", async () => {
    await app.show(files("a.txt", "b.txt", "c.txt"));
    await app.doubleClick("a.txt");
    await eventually(app.opened).toEqual([app.path("a.txt")]);
    await app.select("b.txt");
    await app.press("Enter");
    await eventually(app.opened).toContain(app.path("b.txt"));
    await app.choose("c.txt", "Open");
    await eventually(app.opened).toEqual(["a.txt", "b.txt", "c.txt"].map((name) => app.path(name)));
  });

  it("opens every selected file", async () => {
    await app.show(files("a.txt", "b.txt", "c.txt"));
    await app.select("a.txt", "c.txt");
    await app.press("Enter");
    await eventually(() => app.opened().sort()).toEqual([app.path("a.txt"), app.path("c.txt")]);
  });

  for (const name of ["script.sh", "program.desktop"]) {
    it(`asks before it opens ${name}`, async () => {
      const mode = name.endsWith(".sh") ? 0o755 : 0o644;
      await app.show({ [name]: file(`#!/bin/sh\ntouch '${app.path("ran")}'\n`, { mode }), "plain.txt": "" });
      await app.doubleClick(name);
      await eventually(() => app.dialog().innerText()).toContain(name);
      await app.answer("cancel");
      // Had the cancelled one been opened, it would have been ahead of this one.
      await app.doubleClick("plain.txt");
      await eventually(app.opened).toEqual([app.path("plain.txt")]);
      expect(existsSync(app.path("ran"))).toBeFalse();

      await app.doubleClick(name);
      await app.answer("confirm");
      await eventually(app.opened).toContain(app.path(name));
    });
  }

  it("explains a broken link", async () => {
    await app.show({ dangling: link("nowhere") });
    await app.doubleClick("dangling");
    await eventually(app.alerts).toContain("dangling");
    expect(app.opened()).toEqual([]);
  });

  it("says so when no program opens a file", async () => {
    await app.show(files("a.no-program"));
    await app.doubleClick("a.no-program");
    await eventually(app.alerts).toMatch(/a\.no-program/);
  });

  it("shows an item in the system's file manager", async () => {
    await app.show(files("a.txt"));
    await app.choose("a.txt", "Show Item in the Folder");
    await eventually(app.opened).toEqual([app.folder]);
  });
});

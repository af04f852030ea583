import { existsSync } from "node:fs";
import { join } from "node:path";
import dbus from "@homebridge/dbus-native";
import { eventually, file, files, link, ownWindow, sharedWindow, until } from "../support/index.js";
import { kill, start } from "../support/processes.js";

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

  it("shows a FIFO without opening it, which would never return", async () => {
    await app.desktop.run("mkfifo", app.path("pipe"));
    await app.show({});
    await app.choose("pipe", "Show Item in the Folder");
    await eventually(app.opened).toEqual([app.folder]);
    await app.goTo(app.sandbox.home);
  });
});

describe("With another file manager on the bus", () => {
  const app = ownWindow();

  it("Show Item in the Folder hands it the exact name", async () => {
    const address = `unix:path=${join(app.sandbox.env.XDG_RUNTIME_DIR, "bus")}`;
    const flags = ["--session", "--nofork", "--print-address", `--address=${address}`];
    const daemon = start("dbus-daemon", flags, { env: app.sandbox.env });
    await until(() => daemon.output.includes(address), "the bus");
    const bus = dbus.sessionBus({ busAddress: address });
    try {
      const shown = [];
      const name = "org.freedesktop.FileManager1";
      const description = { name, methods: { ShowItems: ["ass", "", ["URIs", "StartupId"], []] } };
      bus.exportInterface(
        { ShowItems: (uris) => void shown.push(...uris) },
        "/org/freedesktop/FileManager1",
        description,
      );
      await new Promise((resolve) => bus.requestName(name, 0, resolve));
      app.write(files("a b\udcff"));
      await app.start({ env: { DBUS_SESSION_BUS_ADDRESS: address } });
      await app.choose("a b\udcff", "Show Item in the Folder");
      await eventually(() => shown).toEqual([`file://${app.folder}/a%20b%FF`]);
      expect(app.opened()).toEqual([]);
    } finally {
      bus.connection.stream.destroy();
      await kill(daemon);
    }
  });
});

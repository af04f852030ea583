import { realServices } from "../../tests/unit-tests/support/index.js";

describe("AddressService", () => {
  const app = realServices();
  const { disk } = app;
  beforeEach(() => disk.make("Äpfel/a.txt", "apps/", "apps /", "apt.txt"));

  it("prefers the exact text, and tidies it only if that does not exist", async () => {
    await app.address.showTyped(app.dir, "~/apps ");
    expect(app.dir.getDir()).toBe(disk.path("apps "));
    await app.address.showTyped(app.dir, " '~/Äpfel/a.txt' ");
    expect([app.dir.getDir(), await app.selected()]).toEqual([disk.path("Äpfel"), ["a.txt"]]);
  });

  it("names a path that does not exist, and gives way to a newer wish", async () => {
    expect(await app.address.showTyped(app.dir, "~/no")).toBeFalse();
    expect([app.failures(), app.dir.isLoading]).toEqual([[["not-found", disk.path("no")]], false]);
    await Promise.all([app.address.show(app.dir, disk.path("Äpfel")), app.show("apps")]);
    expect(app.dir.getDir()).toBe(disk.path("apps"));
  });

  it("completes folders, whatever the case and accents", async () => {
    const completions = await app.address.complete(app.dir, "~/ap");
    expect(completions.map(({ text }) => text)).toEqual(["~/Äpfel/", "~/apps/", "~/apps /"]);
  });
});

import { execFileSync } from "node:child_process";
import { eventually, needsProgramsOf, sharedWindow, violationsIn } from "../support/index.js";

describe("Compress", () => {
  const app = sharedWindow();
  const field = () => app.dialog().getByRole("textbox");
  const output = (command, ...args) => {
    needsProgramsOf(command);
    return execFileSync(command, args, { encoding: "utf8" });
  };

  it("packs a folder into a zip, selects it, and is undone", async () => {
    await app.show({ "v1.2": { "a.txt": "text ".repeat(50) } });
    await app.choose("v1.2", "Compress…");
    await eventually(() => field().inputValue()).toBe("v1.2.zip");
    expect(await violationsIn(app)).toEqual([]);
    await app.press("Enter");
    await eventually(() => app.selected()).toEqual(["v1.2.zip"]);
    expect(output("unzip", "-p", app.path("v1.2.zip"), "v1.2/a.txt")).toBe("text ".repeat(50));
    await app.press("Control+z");
    await eventually(() => app.names()).toEqual(["v1.2"]);
  });

  it("keeps name and format in step, and refuses a name that will not do", async () => {
    await app.show({ a: "1", b: "2", "taken.tar.gz": "mine" });
    await app.select("a", "b");
    await app.choose("a", "Compress…");
    await field().fill("taken.zip");
    await app.press("Tab", "ArrowDown");
    expect(await field().inputValue()).toBe("taken.tar.gz");
    await app.press("Enter");
    await eventually(() => app.alerts()).toContain("already exists");
    await field().fill(".zip");
    expect(await app.dialog().locator(":checked").inputValue()).toBe("zip");
    await app.answer("confirm");
    await eventually(() => app.alerts()).toContain("Enter a name");
    await field().fill("both.tgz");
    await field().fill("both");
    await app.answer("confirm");
    await eventually(() => app.selected()).toEqual(["both.tar.gz"]);
    expect(output("tar", "-tzf", app.path("both.tar.gz"))).toBe("a\nb\n");
  });
});

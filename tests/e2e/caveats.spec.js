import { chmodSync } from "node:fs";
import { eventually, sharedWindow } from "../support/index.js";
import { jobsOf } from "../support/jobs.js";
import { useVolumes } from "../support/shares/Volumes.js";

describe("A drive that does not keep permissions", () => {
  const volumes = useVolumes();
  const app = sharedWindow();
  const jobs = jobsOf(app);

  it("is named once, beside the offer to undo", async () => {
    const { path } = await volumes.add("exfat", { at: app.path("media", "Stick") });
    app.write({ a: "1", b: "2" });
    for (const name of ["a", "b"]) chmodSync(app.path(name), 0o600);
    await jobs.transfer([app.path("a")], path);
    await eventually(jobs.toast).toContain("“Stick” does not keep the permissions or owners of files.");
    expect(await jobs.toast()).toContain("Copied “a” to “Stick”");
    expect(await app.alerts()).toBe("");

    await app.dismissNotices();
    await jobs.transfer([app.path("b")], path);
    await eventually(jobs.toast).toContain("Copied “b” to “Stick”");
    expect(await jobs.toast()).not.toContain("does not keep");
    await app.goTo(app.folder);
  });
});

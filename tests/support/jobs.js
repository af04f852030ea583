import { readdirSync, readFileSync } from "node:fs";
import { dirname, basename } from "node:path";
import { until } from "./wait.js";

/** The jobs panel, questions, toasts and trash of an Explorer, as a user works them. */
export function jobsOf(app) {
  const textOf = async (selector) => (await app.page.locator(selector).allInnerTexts()).join("\n");
  const card = (name) => app.view("jobs").locator(".job", { hasText: name });
  return {
    card,
    panel: () => textOf("[data-bind=jobs] .job"),
    report: () => textOf("[data-bind=jobs] .report"),
    toast: () => textOf("[data-bind=notices] [role=status]"),
    question: () => textOf("dialog[open]"),
    choices: () => app.attributes("dialog[open] [data-action]", "data-action"),
    control: (name, action) => card(name).locator(`[data-bind=${action}]`).click(),
    fraction: (name) =>
      card(name)
        .locator("progress")
        .evaluate((bar) => bar.value),
    idle: () => until(async () => (await card("").count()) === 0, "all jobs to end"),

    /** Copies, or with `how` "cut" moves, items of one folder into another, which stays shown. */
    async transfer(paths, destination, how = "copy") {
      await app.goTo(dirname(paths[0]));
      await app[how](paths.map((path) => basename(path)));
      await app.goTo(destination);
      await app.press("Control+v");
    },

    async showTrash() {
      await app.view("places").locator("[data-command=showTrash]").click();
      await app.view("trashBar").waitFor();
      await until(() => app.isLoaded(), "the trash");
    },

    /** Kills the engine of this window, found in the process group that the test started. */
    killEngine() {
      const isEngine = (pid) => {
        try {
          const group = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ")[2];
          return Number(group) === app.launcher.pid && readFileSync(`/proc/${pid}/cmdline`).includes("engine.js");
        } catch {
          return false;
        }
      };
      const pid = readdirSync("/proc").find(isEngine);
      if (!pid) throw new Error("No engine is running");
      process.kill(Number(pid), "SIGKILL");
    },
  };
}

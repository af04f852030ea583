import { until } from "./wait.js";

/** The update dialog of an Explorer, as a user works it. */
export function updatesOf(app) {
  const status = async () => (await app.view("updateStatus").allInnerTexts()).join();
  const untilStatus = (text, patienceMs) => until(async () => (await status()).includes(text), text, patienceMs);
  return {
    status,
    untilStatus,
    async check(label = "Check for Updates") {
      await app.press("Control+Shift+P");
      await app.dialog().locator("input").fill(label);
      await app.dialog().getByRole("option", { name: label }).click();
      await app.view("updateStatus").waitFor();
    },

    async turnOnDailyCheck() {
      await app.press("Control+Comma");
      await app.page.locator("[data-setting=checkDaily]").check();
      await app.press("Escape");
    },
  };
}

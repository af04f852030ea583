import axe from "axe-core";

/** What axe-core objects to in the whole window, in the light and the dark theme. */
export async function violationsIn({ page }) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const found = [];
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    // The themes differ in nothing but colour.
    const options = colorScheme === "dark" ? { runOnly: ["color-contrast", "link-in-text-block"] } : {};
    const faults = await page.evaluate(runAxe, options);
    found.push(...faults.map((fault) => `${colorScheme}: ${fault}`));
  }
  return found;
}

async function runAxe(options) {
  // What is still fading in would be passed over, or judged by colours that it is about to lose.
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime !== Infinity) animation.finish();
  }
  const { violations } = await window.axe.run({ ...options, resultTypes: ["violations"] });
  return violations.map(({ id, nodes: [{ html, failureSummary }] }) => `${id}: ${html}\n${failureSummary}`);
}

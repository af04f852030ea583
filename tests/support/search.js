import { until } from "./wait.js";

/** Waits until the pane shows the whole answer to a search whose question has these fields. */
export function untilAnswered(app, fields) {
  const isAsked = (location) => {
    const question = location.startsWith("search:") && JSON.parse(location.slice("search:".length));
    return question && Object.entries(fields).every(([name, value]) => question[name] === value);
  };
  const what = `the answer to ${JSON.stringify(fields)}`;
  return until(async () => isAsked(await app.shownPath()) && (await app.isLoaded()), what);
}

/** Types at once, as a quick user does while the bar is still loading. */
export async function searchFor(app, text) {
  await app.press("Control+f");
  if (/^[ -~]{1,20}$/.test(text)) await app.page.keyboard.type(text);
  else await app.view("search").fill(text);
  await app.press("Enter");
  await untilAnswered(app, { text });
}

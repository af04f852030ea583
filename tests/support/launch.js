import { chromium } from "playwright-core";
import { LAUNCHER } from "../../tools/paths.js";
import { kill, start } from "./processes.js";
import { PATIENCE_MS, until } from "./wait.js";

const START_PATIENCE_MS = 40_000;

/** A `command` under which file permissions hold even for root, who otherwise ignores them. */
export const BOUND_BY_PERMISSIONS = [
  ...(process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : []),
  process.execPath,
  LAUNCHER,
];

/** Starts the real launcher and attaches Playwright to its window. */
export async function launch({ args, env, cwd, command = [process.execPath, LAUNCHER] }) {
  const [program, ...leading] = command;
  const launcher = start(program, [...leading, "--remote-debugging-port=0", ...args], { cwd, env });
  try {
    return { launcher, ...(await attach(launcher)) };
  } catch (error) {
    await kill(launcher);
    throw new Error(`The window did not open. The launcher printed:\n${launcher.output}`, { cause: error });
  }
}

async function attach(launcher) {
  const endpoint = () => /DevTools listening on (ws:\S+)\s/.exec(launcher.output)?.[1];
  await until(() => endpoint() ?? launcher.exitCode !== null, "the runtime", START_PATIENCE_MS);
  if (!endpoint()) throw new Error(`The launcher ended with ${launcher.exitCode}`);

  // Playwright can miss a page that is still being created when it attaches.
  const targets = async () => (await fetch(`http://${new URL(endpoint()).host}/json/list`)).json();
  const isWindow = (url) => url.endsWith("/index.html");
  await until(async () => (await targets()).some(({ url }) => isWindow(url)), "the window", START_PATIENCE_MS);

  const browser = await chromium.connectOverCDP(endpoint(), { noDefaults: true });
  const page = await until(
    () =>
      browser
        .contexts()[0]
        .pages()
        .find((page) => isWindow(page.url())),
    "the page",
  );
  page.setDefaultTimeout(PATIENCE_MS);
  return { browser, page };
}

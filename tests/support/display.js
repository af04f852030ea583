import { once } from "node:events";
import { outputOf, start, stop } from "./processes.js";
import { Sandbox } from "./sandbox.js";
import { until } from "./wait.js";

export const SCREEN = { width: 1280, height: 800 };

/** A private X display with a window manager. Tests press keys and own the clipboard, so they never use the user's. */
export async function startDisplay(serverFlags = []) {
  const sandbox = new Sandbox();
  const args = [
    "-displayfd",
    "3",
    "-screen",
    "0",
    `${SCREEN.width}x${SCREEN.height}x24`,
    "-nolisten",
    "tcp",
    "-noreset",
    ...serverFlags,
  ];
  const server = start("Xvfb", args, { stdio: ["ignore", "pipe", "pipe", "pipe"] });
  const [number] = await Promise.race([once(server.stdio[3], "data"), server.exited.then(() => [])]);
  if (!number) throw new Error(`Xvfb did not start: ${await server.exited} ${server.output}`);

  const name = `:${String(number).trim()}`;
  const env = { ...sandbox.env, DISPLAY: name };
  const manager = start("openbox", ["--sm-disable"], { env });
  await until(() => outputOf("wmctrl", ["-m"], { env }), "the window manager");
  return {
    name,
    async stop() {
      await stop(manager);
      await stop(server);
      sandbox.remove();
    },
  };
}

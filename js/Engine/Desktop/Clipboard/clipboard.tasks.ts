/**
 * The thread that owns X11's clipboard while the window is open. The window cannot own it, because it blocks on the
 * clipboard's owner when it pastes into a text field. Any error ends the thread, and the window goes on without it.
 */
import { parentPort } from "node:worker_threads";
import { ClipboardKeeper } from "./ClipboardKeeper.ts";
import { Connection } from "./Connection.ts";
import type { ToClipboard } from "./protocol.ts";

async function serve(): Promise<void> {
  const x = await Connection.open();
  const keeper = new ClipboardKeeper(x, await x.atom("CLIPBOARD"), (message) => parentPort?.postMessage(message));
  await keeper.start();
  parentPort?.on("message", (message: ToClipboard) => keeper.receive(message));
}

// The runtime ignores unhandled rejections.
process.on("unhandledRejection", (error) => {
  throw error;
});
void serve();

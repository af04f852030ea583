/**
 * The thread that keeps X11's clipboard, for as long as the window is open. The window cannot do it itself: to paste
 * into a text field it waits for the clipboard's owner. Any fault ends the thread, and the window does without it.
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

// The runtime lets a rejection pass that nothing handles.
process.on("unhandledRejection", (error) => {
  throw error;
});
void serve();

import { Pacer } from "../Model/Pacer.ts";

/** Runs `task` as a task of the page. Timers are slowed when nested or in the background; messages are not. */
export function afterPageTurn(task: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    task();
  };
  port2.postMessage(undefined);
}

/** A pacer for the window's thread. */
export function pagePacer(): Pacer {
  return new Pacer(afterPageTurn);
}

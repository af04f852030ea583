import { Pacer } from "../Model/Pacer.ts";

/** A pacer for the window's thread. Timers are slowed when nested or in the background; messages are not. */
export function pagePacer(): Pacer {
  return new Pacer((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resume();
    };
    port2.postMessage(undefined);
  });
}

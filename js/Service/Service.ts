import { EventEmitter } from "node:events";

export type Unsubscribe = () => void;

/** Where state changes are logged under --debug, and where a listener's exception goes. */
export const diagnostics: { log?: (service: string, change: unknown) => void; report: (error: unknown) => void } = {
  report: (error) => console.error(error),
};

/**
 * Holds one kind of state, and fires "update" with a `Change` that says what is new. Every listener hears every
 * change in the order they happened, even if a listener causes another or throws.
 */
export class Service<Change> extends EventEmitter {
  private readonly unannounced: Change[] = [];

  constructor(private readonly everything: Change) {
    super();
    this.setMaxListeners(100);
  }

  subscribe(listener: (change: Change) => void): Unsubscribe {
    this.on("update", listener);
    return () => void this.off("update", listener);
  }

  /** With no argument, tells the listeners that anything may have changed. */
  notify(change: Change = this.everything): void {
    this.unannounced.push(change);
    if (this.unannounced.length > 1) return;
    for (const next of this.unannounced) this.announce(next);
    this.unannounced.length = 0;
  }

  private announce(change: Change): void {
    diagnostics.log?.(this.constructor.name, change);
    for (const listener of this.rawListeners("update")) {
      try {
        if (this.rawListeners("update").includes(listener)) listener.call(this, change);
      } catch (error) {
        diagnostics.report(error);
      }
    }
  }
}

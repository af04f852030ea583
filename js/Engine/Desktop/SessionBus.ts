import { once } from "node:events";
import { createConnection, type Socket } from "node:net";
import * as dbus from "@homebridge/dbus-native";

export interface BusMessage {
  destination?: string;
  path: string;
  interface: string;
  member: string;
  signature?: string;
  body?: unknown[];
}

/** The package's types leave this out. */
const { createClient } = dbus as unknown as { createClient: (options: { stream: Socket }) => dbus.MessageBus };

export const BUS_ITSELF = {
  destination: "org.freedesktop.DBus",
  path: "/org/freedesktop/DBus",
  interface: "org.freedesktop.DBus",
};

/** Only a local socket will do: an address can also name a host, or a program to run. */
function socketOf({ DBUS_SESSION_BUS_ADDRESS: address, XDG_RUNTIME_DIR: runtime }: NodeJS.ProcessEnv): string {
  if (!address && runtime) return `${runtime}/bus`;
  const [, kind, name] = /(?:^|;)unix:(?:[^;]*,)?(path|abstract)=([^,;]+)/.exec(address ?? "") ?? [];
  if (!name) throw new Error("There is no session bus");
  return (kind === "abstract" ? "\0" : "") + decodeURIComponent(name);
}

/** The user's D-Bus, with promises in place of callbacks. */
export class SessionBus {
  /** `onEnd` is called if the bus goes away. */
  static async open(onEnd: () => void): Promise<SessionBus> {
    const stream = createConnection(socketOf(process.env));
    await once(stream, "connect");
    const client = createClient({ stream: stream.on("close", onEnd) });
    client.connection.on("error", () => stream.destroy());
    return new SessionBus(client);
  }

  private constructor(readonly client: dbus.MessageBus) {}

  call(message: BusMessage): Promise<unknown> {
    return new Promise((resolve, reject) =>
      this.client.invoke({ ...message }, (error, value) =>
        error ? reject(new Error(String(error.message))) : resolve(value),
      ),
    );
  }

  /** Asks for the signals that fit a match rule. */
  async subscribe(rule: string): Promise<void> {
    await this.call({ ...BUS_ITSELF, member: "AddMatch", signature: "s", body: [`type='signal',${rule}`] });
  }

  listen(listener: (message: Partial<BusMessage>) => void): void {
    this.client.connection.on("message", listener);
  }
}

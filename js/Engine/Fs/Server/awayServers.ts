/** For a job's thread: which servers have gone away, and noticing when one is back. */
import { cached } from "../../../Model/cached.ts";
import { forgetServers } from "./serverFiles.ts";
import { lossOf, replaceConnection, SftpConnection } from "./SftpConnection.ts";

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 5000;
/** A server may lock out an address that fails to sign in again and again. */
const PAUSE_AFTER_REFUSAL_MS = 60_000;

const probes = new Map<string, { notBefore: number; pause: number }>();

/** A server that has refused the user, or has broken the protocol, is not away: that is an error. */
export function isAway(server: string): boolean {
  return lossOf(server)?.code === "unreachable";
}

/** Call now and then. It never waits and never asks the user: it tries to connect in the background. */
export function isBack(server: string): boolean {
  if (!isAway(server)) return true;
  const probe = cached(probes, server, () => ({ notBefore: 0, pause: FIRST_PAUSE_MS }));
  if (performance.now() < probe.notBefore) return false;
  probe.notBefore = Infinity;
  const loss = lossOf(server);
  const connection = new SftpConnection(server, { isQuiet: true });
  connection.send("info").then(
    () => {
      probes.delete(server);
      // After Retry the job may have lost another connection. Replacing that one would hide its loss from the job.
      if (lossOf(server) !== loss) return connection.close();
      replaceConnection(connection);
      forgetServers();
    },
    () => {
      const isRefused = connection.failure?.code !== "unreachable" && probe.pause === LONGEST_PAUSE_MS;
      connection.close();
      probe.notBefore = performance.now() + (isRefused ? PAUSE_AFTER_REFUSAL_MS : probe.pause);
      probe.pause = Math.min(LONGEST_PAUSE_MS, 2 * probe.pause);
    },
  );
  return false;
}

// The programs that show a server as a folder. Each function resolves to `{ path, disconnect }`.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { kill } from "../processes.js";
import { writeTree } from "../tree.js";
import { untilReady } from "./Network.js";

/** What `ssh` needs to log in to a test's server, and to read nothing of the user's. */
export function sshOptions(server) {
  return [
    `IdentityFile ${server.folder}/key`,
    "IdentitiesOnly yes",
    "IdentityAgent none",
    "StrictHostKeyChecking no",
    "UserKnownHostsFile /dev/null",
    "LogLevel ERROR",
  ].join("\n");
}

/** Starts a FUSE daemon that stays in the foreground, and waits for its mount. */
export async function startFuse(network, command, path, env) {
  mkdirSync(path, { recursive: true });
  const child = network.start(command, { env });
  const disconnect = async () => {
    await kill(child);
    spawnSync("umount", ["--no-canonicalize", "--lazy", path]);
  };
  const escaped = path.replaceAll(" ", "\\040");
  const isMounted = () => readFileSync("/proc/thread-self/mountinfo", "utf8").includes(` ${escaped} `);
  await untilReady(child, isMounted, command[0]);
  // sshfs mounts first and logs in afterwards.
  statSync(path);
  return { path, disconnect };
}

export function sshfs(network, server, path, flags = []) {
  writeTree(server.folder, { "ssh.conf": sshOptions(server) });
  const login = ["-F", join(server.folder, "ssh.conf"), "-p", String(server.port), "root@127.0.0.1:/"];
  return startFuse(network, ["sshfs", "-f", ...flags, ...login, path], path, { PATH: process.env.PATH });
}

/** With rclone's defaults: no cache of file contents. */
export function rclone(network, server, path, flags = []) {
  const settings = `type = sftp\nhost = 127.0.0.1\nport = ${server.port}\nuser = root\nkey_file = ${server.folder}/key`;
  writeTree(server.folder, { "rclone.conf": `[share]\n${settings}\nshell_type = none\n` });
  const command = ["rclone", "mount", "--config", join(server.folder, "rclone.conf"), ...flags, "share:/", path];
  return startFuse(network, command, path, { PATH: process.env.PATH, HOME: server.folder });
}

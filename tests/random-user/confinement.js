import { chmodSync, copyFileSync, cpSync, existsSync, lstatSync, mkdirSync, readlinkSync } from "node:fs";
import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../tools/paths.js";
import { start } from "../support/processes.js";
import { RUNTIME } from "../support/runtime.js";
import { Sandbox } from "../support/sandbox.js";
import { HOME, STICK } from "./volumes.js";

const NOBODY = 65534;
const PROJECT_PARTS = ["package.json", "index.html", "assets", "dist", "js", "tests", "tools"];
const SYSTEM_FOLDERS = ["/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/var/cache/fontconfig"];
const SYSTEM_SETTINGS = ["alternatives", "fonts", "group", "ld.so.cache", "localtime", "passwd"];
const MEGABYTES = { [HOME]: 128, [STICK]: 16, "/tmp": 512, "/dev/shm": 512 };

/**
 * Runs Node scripts of this project where they can harm nothing: as an unprivileged user, with no network, no view of
 * other processes and a read-only system. All that they can write to is a few small file systems in memory, which
 * go when the script ends. The project is copied, so a rebuild does not disturb a long run.
 */
export class Confinement {
  #sandbox = new Sandbox();
  #project = join(this.#sandbox.root, "project");
  #isRoot = process.getuid() === 0;
  #runtimeMounts = [];

  constructor() {
    for (const part of PROJECT_PARTS) {
      const filter = (path) => path !== join(ROOT, "tests", "unit-tests", "dist");
      cpSync(join(ROOT, part), join(this.#project, part), { recursive: true, filter });
    }
    mkdirSync(join(this.#project, "node_modules"));
    // Only their owner may run the repack's programs.
    for (const name of ["nw", "chrome_crashpad_handler"]) {
      const copy = join(this.#sandbox.root, name);
      copyFileSync(join(dirname(RUNTIME), name), copy);
      chmodSync(copy, 0o755);
      this.#runtimeMounts.push("--ro-bind", copy, `/opt/runtime/${name}`);
    }
  }

  /** Starts Node with these arguments in the project's folder. The result is that of `start` in processes.js. */
  startNode(args) {
    const dropRoot = ["setpriv", `--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups", "--inh-caps=-all"];
    const options = [
      ...["--unshare-ipc", "--unshare-net", "--unshare-pid", "--unshare-uts", "--die-with-parent", "--new-session"],
      ...(this.#isRoot ? ["--cap-drop", "ALL", "--cap-add", "CAP_SETUID", "--cap-add", "CAP_SETGID"] : []),
      ...this.#mounts(),
      ...["--chdir", "/opt/project"],
    ];
    const env = { PATH: "/usr/bin:/bin", NWJS_BINARY: "/opt/runtime/nw" };
    return start("bwrap", [...options, ...(this.#isRoot ? dropRoot : []), "/opt/node", ...args], { env });
  }

  remove() {
    this.#sandbox.remove();
  }

  #mounts() {
    const folders = ["/opt", "/home", "/media", "/etc", "/etc/xdg", "/etc/xdg/openbox", "/var", "/var/cache"];
    const system = [...SYSTEM_FOLDERS, ...SYSTEM_SETTINGS.map((name) => `/etc/${name}`)].filter(existsSync);
    return [
      ...folders.flatMap((folder) => ["--perms", "0755", "--dir", folder]),
      ...system.flatMap((path) =>
        dirname(path) === "/" && lstatSync(path).isSymbolicLink()
          ? ["--symlink", readlinkSync(path), path]
          : ["--ro-bind", path, path],
      ),
      ...["--ro-bind", join(this.#project, "tests/random-user/openbox.xml"), "/etc/xdg/openbox/rc.xml"],
      ...["--ro-bind", process.execPath, "/opt/node"],
      ...["--ro-bind", this.#project, "/opt/project"],
      ...["--ro-bind", realpathSync(join(ROOT, "node_modules")), "/opt/project/node_modules"],
      ...["--ro-bind", dirname(RUNTIME), "/opt/runtime", ...this.#runtimeMounts],
      ...["--proc", "/proc", "--dev", "/dev"],
      ...Object.entries(MEGABYTES).flatMap(([path, megabytes]) => {
        // The display's socket and the program's journal are in /tmp. It cannot be listed, so browsing never gets there.
        const mode = [HOME, STICK].includes(path) ? "0777" : "1333";
        return ["--perms", mode, "--size", String(megabytes * 2 ** 20), "--tmpfs", path];
      }),
      ...["--perms", "1777", "--dir", "/tmp/.X11-unix"],
      ...["--remount-ro", "/dev", "--remount-ro", "/"],
    ];
  }
}

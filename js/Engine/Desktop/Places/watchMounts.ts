import fs from "node:fs";
import { constants } from "node:os";
import { decodeBytes } from "../../../Model/Bytes.ts";
import { mountsIn } from "../../../Model/Places/volumes.ts";
import { textIfReadable } from "../desktopFiles.ts";
import { bestEffort } from "../../Fs/files.ts";
import { loadKoffi } from "../../Fs/withKoffi.ts";
import type { MountNews } from "./protocol.ts";

const MOUNT_INFO = "/proc/self/mountinfo";
const POLLIN = 1;
const POLLPRI = 2;
const EFD_CLOEXEC = 0x80000;

/** Sleeps in poll(2), which a thread cannot be ended in, so it also listens for the window's word to stop. */
export function watchMounts(report: (news: MountNews) => void): void {
  const reportMounts = (): void => {
    const mounts = mountsIn(decodeBytes(fs.readFileSync(MOUNT_INFO)));
    report({ type: "mounts", mounts, fstab: textIfReadable("/etc/fstab") });
  };
  // Opened before the first reading, so that no change falls between the two.
  const table = fs.openSync(MOUNT_INFO, "r");
  try {
    reportMounts();
    const koffi = bestEffort(loadKoffi);
    const libc = bestEffort(() => koffi?.load("libc.so.6"));
    if (!koffi || !libc) return;
    const poll = libc.func("int poll(void *, unsigned long, int)");
    const stopper = Number(libc.func("int eventfd(unsigned int, int)")(0, EFD_CLOEXEC));
    if (stopper < 0) return;
    report({ type: "watching", stopper });
    for (;;) {
      // Two of struct pollfd: a descriptor, then the wanted and the returned events in 16 bits each.
      const waits = new Int32Array([table, POLLPRI, stopper, POLLIN]);
      const hasFailed = Number(poll(waits, 2, -1)) < 0 && koffi.errno() !== constants.errno.EINTR;
      // Left open, or the window might write to whatever file gets its number next.
      if (hasFailed) return;
      if (waits[3] !== POLLIN) break;
      reportMounts();
    }
    libc.func("int close(int)")(stopper);
  } finally {
    fs.closeSync(table);
  }
}

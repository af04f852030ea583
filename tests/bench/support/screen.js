// How long until the picture stops changing, watched from outside in the X server's frame buffer.
import fs from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { kill, outputOf, start } from "../../support/processes.js";
import { cpuMs, memoryMb } from "./usage.js";

const QUIET_MS = 1500;
const EVERY_NTH_BYTE = 52;

export function screenReader(file) {
  const fd = fs.openSync(file, "r");
  const whole = Buffer.alloc(fs.fstatSync(fd).size);
  return () => {
    fs.readSync(fd, whole, 0, whole.length, 0);
    const sample = Buffer.alloc(Math.floor(whole.length / EVERY_NTH_BYTE));
    for (let i = 0; i < sample.length; i++) sample[i] = whole[i * EVERY_NTH_BYTE + 1];
    return sample;
  };
}

/** A blinking caret is no change: more than one sample in a thousand must differ. */
function differ(a, b) {
  let count = 0;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) count++;
  return count > a.length / 1000;
}

/** `resident` is the program that will show the window, if that is not the one that is launched. */
export async function timeLaunch(command, title, env, readScreen, resident) {
  const frames = [{ at: 0, sample: readScreen() }];
  const began = performance.now();
  const [program, ...args] = resident ? command : ["dbus-run-session", "--", ...command];
  const child = start(program, args, { env });
  const { pid } = resident ?? child;
  try {
    const busy = { at: 0, checkedAt: 0, cpu: 0 };
    for (let now = 0; frames.length === 1 || now - busy.at < QUIET_MS; await delay(20)) {
      now = performance.now() - began;
      if (now > 60_000) throw new Error(`${command.join(" ")} did not settle:\n${child.output}`);
      const sample = readScreen();
      if (!sample.equals(frames.at(-1).sample)) {
        if (differ(sample, frames.at(-1).sample)) busy.at = now;
        frames.push({ at: now, sample });
      }
      if (now - busy.checkedAt < 500) continue;
      const cpu = cpuMs(pid);
      Object.assign(busy, { checkedAt: now, cpu }, cpu - busy.cpu > 100 && { at: now });
    }
    const windows = await outputOf("wmctrl", ["-l"], { env });
    if (!windows.includes(title)) throw new Error(`${command.join(" ")} shows no window for ${title}: ${windows}`);
    const settled = frames[frames.findLastIndex(({ sample }) => differ(sample, frames.at(-1).sample)) + 1];
    return { ms: settled.at, mb: memoryMb(pid) };
  } finally {
    await kill(child);
    await delay(400);
  }
}

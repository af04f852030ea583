/**
 * The repack's programs have mode 0744, so only the user who installed them can run them. Anyone else gets a copy of
 * those programs, among links to the rest of the runtime, which everyone can read.
 */
import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { errnoOf } from "../Model/Failure.ts";
import { LaunchError } from "./Messages.ts";

const HELPER_PROGRAM = "chrome_crashpad_handler";

/** The executable itself, or else this user's copy of it in `copies`. */
export function runnable(executable: string, copies: string): string {
  if (!isOnlyReadable(executable)) return executable;
  try {
    // The path holds the runtime's version, so a copy filed under it never goes out of date.
    const copy = join(copies, fs.realpathSync(executable));
    if (!fs.existsSync(copy)) copyRuntime(executable, dirname(copy));
    return copy;
  } catch (error) {
    throw new LaunchError((say) =>
      say.cannotStart(executable, `EACCES; ${copies}: ${errnoOf(error) ?? String(error)}`),
    );
  }
}

function isOnlyReadable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.X_OK);
    return false;
  } catch (error) {
    return errnoOf(error) === "EACCES" && fs.existsSync(join(dirname(path), HELPER_PROGRAM));
  }
}

function copyRuntime(executable: string, target: string): void {
  const source = fs.realpathSync(dirname(executable));
  fs.mkdirSync(dirname(target), { recursive: true, mode: 0o700 });
  const draft = fs.mkdtempSync(`${target}-`);
  try {
    for (const name of fs.readdirSync(source)) {
      const [from, to] = [join(source, name), join(draft, name)];
      if (name === basename(executable) || name === HELPER_PROGRAM) copyProgram(from, to);
      else fs.symlinkSync(from, to);
    }
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    // Another launch may have made the copy meanwhile.
    if (!fs.existsSync(target)) throw error;
  }
}

/** It is flushed because a copy that a power cut left empty would never be made again. */
function copyProgram(from: string, to: string): void {
  const descriptor = fs.openSync(to, "wx", 0o700);
  try {
    fs.writeFileSync(descriptor, fs.readFileSync(from));
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

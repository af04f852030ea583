import { spawn } from "node:child_process";
import { resolve, sep } from "node:path";
import { hasStrayBytes } from "../Model/Bytes.ts";
import { errnoOf } from "../Model/Failure.ts";
import { toRuntimeArguments } from "../Model/LaunchOptions.ts";
import { systemLocale } from "../Model/Locale.ts";
import { parseArguments, requestedLocale, type Arguments } from "./Arguments.ts";
import { exactArguments, returnToUsersFolder } from "./Invocation.ts";
import { EXIT_FAILED, messagesFor, Refusal, type Messages } from "./Messages.ts";
import { withNote } from "./Note.ts";
import { resolveArgument } from "./Paths.ts";
import { findRuntime, versionOf, type Runtime } from "./Runtime.ts";

const ENDING_SIGNALS = ["SIGTERM", "SIGINT", "SIGHUP"] as const;
/** The manifest has no room left for these. The packages' shell launcher repeats them. */
const LINUX_FLAGS = [
  // With no GPU driver and no network in use, these two processes would guard nothing.
  "--in-process-gpu",
  "--enable-features=NetworkServiceInProcess2",
  // The runtime runs every process without a sandbox anyway, and starts two zygotes before it says so.
  "--no-sandbox",
  "--no-zygote",
];

/** Runs the command line. `root` is the folder of package.json. */
export function main(root: string, typed = exactArguments()): void {
  // Only Windows has no locale in the environment, and asking Intl costs milliseconds.
  const preferred = process.platform === "win32" ? [new Intl.DateTimeFormat().resolvedOptions().locale] : [];
  const say = messagesFor(requestedLocale(typed) ?? systemLocale(process.env, preferred));
  try {
    const args = parseArguments(typed);
    if (args.help) console.log(say.help());
    else if (args.version) console.log(describeVersion(root, say));
    else launch(root, args, say);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    complain(error.wording(say), error.exitCode);
  }
}

function describeVersion(root: string, say: Messages): string {
  const runtime = findRuntime(root);
  const inUse = runtime ? `${runtime.origin} (${runtime.executable})` : say.noRuntime();
  return `file-explorer ${versionOf(root)}\nNW.js: ${inUse}`;
}

function launch(root: string, args: Arguments, say: Messages): void {
  returnToUsersFolder(root);
  const flags = runtimeFlags(args);
  const runtime = findRuntime(root);
  if (!runtime) throw new Refusal((say) => say.noRuntime());
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === "linux") {
    if (!DISPLAY && !WAYLAND_DISPLAY) throw new Refusal((say) => say.noDisplay());
    // From 0.103 the runtime would choose Wayland by itself, but files are copied and dragged to others through X11.
    flags.push(`--ozone-platform=${DISPLAY ? "x11" : "wayland"}`, ...LINUX_FLAGS);
  }
  // The closing separator keeps the runtime from taking a folder named "*.js" for a script.
  run(runtime, [root + sep, ...flags], say);
}

function runtimeFlags(args: Arguments): string[] {
  const { lang, maximize = false, minimize = false, debug = false, userDataDir, debuggingPort } = args;
  const paths = args.paths.map(resolveArgument);
  const workingFolder = paths.length > 0 ? undefined : unspellableWorkingFolder();
  return [
    ...toRuntimeArguments(withNote({ paths, workingFolder, lang, maximize, minimize, debug }, userDataDir)),
    debug ? "--enable-logging=stderr" : "--log-level=3",
    ...(userDataDir === undefined ? [] : [`--user-data-dir=${resolve(userDataDir)}`]),
    ...(debuggingPort === undefined ? [] : [`--remote-debugging-port=${debuggingPort}`]),
  ];
}

/** The window learns the working directory from the runtime, which cannot spell one that is not UTF-8. */
function unspellableWorkingFolder(): string | undefined {
  const folder = resolveArgument(".");
  return hasStrayBytes(folder) ? folder : undefined;
}

function run({ executable }: Runtime, args: string[], say: Messages): void {
  // With io_uring, which Node has since switched off itself, a kernel thread spins for a while after each poll.
  const env = { UV_USE_IO_URING: "0", ...process.env };
  const child = spawn(executable, args, { env, stdio: ["ignore", "inherit", "inherit"] });
  // The runtime takes the other two for a click on the close button, which a resident window outlives.
  for (const signal of ENDING_SIGNALS) process.on(signal, () => child.kill("SIGTERM"));
  child.on("error", (error) => complain(say.cannotStart(executable, errnoOf(error) ?? error.message)));
  child.on("exit", (code, signal) => {
    if (code !== 0 && !child.killed) reportStop(signal ?? `exit ${code}`, say);
  });
}

export function reportStop(cause: string, say: Messages): void {
  complain(say.stopped(cause));
  if (process.env.DISPLAY) complain(say.checkDisplay(process.env.DISPLAY));
}

/** Control characters in a name would be commands to the terminal, so they are shown as escapes. */
function complain(message: string, exitCode = EXIT_FAILED): void {
  const escape = (character: string): string => `\\x${(character.charCodeAt(0) & 0xff).toString(16).padStart(2, "0")}`;
  console.error(`file-explorer: ${message.replace(/[\p{Cc}\p{Cs}]/gu, escape)}`);
  process.exitCode = exitCode;
}

/** The first start of an official runtime, which the program has not been tested on. The repack is the fallback. */
import { mkdtempSync, readFileSync, readlinkSync, rmSync, writeFileSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { bestEffort } from "../Model/Failure.ts";
import type { LaunchOptions } from "../Model/LaunchOptions.ts";
import { parseStartReport, type StartReport } from "../Model/StartReport.ts";
import { warn } from "./complain.ts";
import type { Messages } from "./Messages.ts";
import { isRunning, killTree } from "./processTree.ts";
import type { Runtime } from "./Runtime.ts";
import type { RuntimeProcess } from "./RuntimeProcess.ts";
import type { Verdict } from "./Verdict.ts";

/** Enough for a first start from a slow disk. */
const TIMEOUT_SECONDS = 20;
/** The repack is never given up on. After this long the launcher only stops waiting for its report. */
const FALLBACK_SECONDS = 120;
const POLL_MS = 100;

export type StartRuntime = (runtime: Runtime, more?: Pick<LaunchOptions, "report" | "failedRuntime">) => RuntimeProcess;

export interface Trial {
  official: Runtime;
  tested: Runtime;
  verdict: Verdict;
  profile: string;
  start: StartRuntime;
  say: Messages;
}

/** Resolves to the process that the launch goes on with. */
export async function tryOfficialRuntime(trial: Trial): Promise<RuntimeProcess> {
  // If a window is open, this launch only hands it the paths, which would not test the runtime.
  const reports = isProfileOpen(trial.profile) ? undefined : makeReportFiles();
  if (!reports) return trial.start(trial.tested);

  const running = trial.start(trial.official, { report: reports.official });
  const report = await awaitReport(running, reports.official, TIMEOUT_SECONDS);
  if (report?.outcome === "up") trial.verdict.remember({ works: true });
  const cause = await failureOf(running, report, trial);
  if (cause === undefined) return running;
  if (running.pid !== undefined) await killTree(running.pid);
  return running.wasAskedToEnd ? running : fallBack(trial, cause, reports.tested);
}

async function fallBack(trial: Trial, cause: string, file: string): Promise<RuntimeProcess> {
  const { official, tested, verdict, say } = trial;
  warn(say.fallingBack(official.origin, cause, tested.origin));
  const running = trial.start(tested, { report: file, failedRuntime: official.origin });
  // If this one fails too, the fault lies elsewhere, such as with the display.
  const isUp = (await awaitReport(running, file, FALLBACK_SECONDS))?.outcome === "up";
  if (isUp && verdict.remember({ works: false, cause })) warn(say.remembered(official.origin, verdict.path));
  return running;
}

/** Undefined if the runtime ends, or time runs out, before the window has reported. */
async function awaitReport(running: RuntimeProcess, file: string, seconds: number): Promise<StartReport | undefined> {
  // Counting the pauses, unlike reading the clock, leaves out the time in which the launcher was suspended.
  for (let waitedMs = 0; ; waitedMs += POLL_MS) {
    const isLastPoll = running.hasEnded || waitedMs >= seconds * 1000;
    const report = parseStartReport(readFileSync(file, "utf8"));
    if (report || isLastPoll) return report;
    await sleep(POLL_MS);
  }
}

async function failureOf(
  running: RuntimeProcess,
  report: StartReport | undefined,
  { profile, say }: Trial,
): Promise<string | undefined> {
  if (running.wasAskedToEnd) return undefined;
  if (report) return "detail" in report ? say[report.outcome](report.detail) : undefined;
  if (!running.hasEnded) return say.noAnswer(String(TIMEOUT_SECONDS));
  const ending = await running.ended;
  if (ending.kind !== "quit" && ending.kind !== "window-died") return ending.cause;
  // Another launch may have opened the window at the same moment, and taken this one's paths.
  return isProfileOpen(profile) ? undefined : "exit 0";
}

function makeReportFiles(): Record<"official" | "tested", string> | undefined {
  try {
    const folder = mkdtempSync(join(tmpdir(), "file-explorer-trial-"));
    process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
    const files = { official: join(folder, "official"), tested: join(folder, "tested") };
    for (const file of Object.values(files)) writeFileSync(file, "");
    return files;
  } catch {
    // Without report files, the trial is left to a later launch.
    return undefined;
  }
}

/** Whether a runtime has this profile open, on Linux. Its "SingletonLock" is a link to "<host>-<process id>". */
function isProfileOpen(profile: string): boolean {
  const [, host, pid] =
    /^(.*)-(\d+)$/s.exec(bestEffort(() => readlinkSync(join(profile, "SingletonLock"))) ?? "") ?? [];
  return host === hostname() && isRunning(Number(pid));
}

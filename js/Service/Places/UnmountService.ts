import type { MessageKey } from "../../Data/dictionaries.ts";
import type { JobRequest } from "../../Engine/Jobs/protocol.ts";
import { folderOf, isWithin } from "../../Model/Location.ts";
import type { Volume } from "../../Model/Places/volumes.ts";
import { type ProgramExit, runTool } from "../../Platform/Launch.ts";
import { unmountCommands } from "../../Platform/SystemTools.ts";
import type { TrackedJob } from "../Jobs/JobService.ts";
import { Service } from "../Service.ts";
import type { Services } from "../Services.ts";
import { VolumeService } from "./VolumeService.ts";

/** The sources of a job are in one folder, or few, so these stand for all. */
const SOURCES_LOOKED_AT = 200;
const LOOK_MS = 3000;
/** Our own reader lets go of a folder a moment after the pane has left it. */
const LET_GO_MS = 300;

function sourcesOf(request: JobRequest): string[] {
  return "sources" in request ? request.sources.slice(0, SOURCES_LOOKED_AT) : [];
}

/** Undefined for a job that does not say where it works, such as an undo. */
function pathsOf({ request, progress }: TrackedJob): string[] | undefined {
  const paths = [
    ...sourcesOf(request),
    ...("source" in request ? [request.source] : []),
    ...("destination" in request ? [request.destination] : []),
  ];
  return paths.length ? [...paths, progress.current].filter(Boolean) : undefined;
}

const isBusy = ({ outcome, detail }: ProgramExit): boolean => outcome === "failed" && /busy|in use/i.test(detail);

/** Unmounts volumes, but never one that a job uses. */
export class UnmountService extends Service<"started" | "ended"> {
  readonly underWay = new Set<string>();

  constructor(private readonly services: Services) {
    super("ended");
  }

  canUnmount(volume: Volume): boolean {
    return unmountCommands(this.services.platform.os, volume).length > 0;
  }

  async unmountAround(location: string): Promise<void> {
    const around = this.services.use(VolumeService).volumes.filter(({ path }) => isWithin(location, path));
    const [volume] = around.sort((a, b) => b.path.length - a.path.length);
    if (volume) await this.unmount(volume);
    else this.services.notices.show({ kind: "info", message: { key: "unmount.notHere" } });
  }

  async unmount(volume: Volume): Promise<void> {
    if (this.underWay.has(volume.path)) return;
    this.underWay.add(volume.path);
    this.notify("started");
    try {
      const [key, detail = ""] = await this.attempt(volume);
      const kind = key === "unmount.done" ? "info" : "error";
      this.services.notices.show({ kind, message: { key, values: { name: volume.name, detail } } });
    } finally {
      this.underWay.delete(volume.path);
      this.services.use(VolumeService).refresh();
      this.notify("ended");
    }
  }

  private async attempt(volume: Volume): Promise<[MessageKey, string?]> {
    const { workspace, address } = this.services;
    if (await this.isUsedByJob(volume)) return ["unmount.job"];
    const inside = workspace.tabs
      .flatMap(({ panes }) => panes.map(({ dir }) => dir))
      .filter((dir) => isWithin(folderOf(dir.getDir()), volume.path));
    await Promise.all(inside.map((dir) => dir.setDir(address.home)));
    let ending = await this.runTools(volume);
    if (isBusy(ending) && inside.length) {
      await new Promise((resolve) => setTimeout(resolve, LET_GO_MS));
      if (!(await this.isUsedByJob(volume))) ending = await this.runTools(volume);
    }
    if (ending.outcome === "done") return ["unmount.done"];
    for (const dir of inside) if (dir.getDir() === address.home) void dir.back();
    if (ending.outcome === "missing") return ["unmount.noTool", ending.detail];
    return isBusy(ending) ? ["unmount.busy"] : ["unmount.failed", ending.detail];
  }

  /** The first tool that is installed has the say. Only GIO may not know a mount that another tool does. */
  private async runTools(volume: Volume): Promise<ProgramExit> {
    const commands = unmountCommands(this.services.platform.os, volume);
    let last: ProgramExit = { outcome: "missing", detail: commands[0]?.[0] ?? "" };
    for (const command of commands) {
      const ending = await runTool(command);
      if (ending.outcome === "missing") continue;
      last = ending;
      if (ending.outcome === "done" || isBusy(ending) || command[0] !== "gio") break;
    }
    return last;
  }

  /** In doubt it is. */
  private async isUsedByJob({ path: mount }: Volume): Promise<boolean> {
    const { jobs } = this.services.jobs;
    if (jobs.length === 0) return false;
    const paths = jobs.flatMap((job) => pathsOf(job) ?? [mount]);
    const sources = jobs.flatMap(({ request }) => sourcesOf(request));
    if (paths.some((path) => isWithin(path, mount)) || sources.some((path) => isWithin(mount, path))) return true;
    const { tasks } = this.services.use(VolumeService);
    const options = { signal: AbortSignal.timeout(LOOK_MS) };
    const isReachedByLink = await tasks.run("leadsInto", { paths, mount }, options).catch(() => true);
    return isReachedByLink || this.services.jobs.jobs.some((job) => !jobs.includes(job));
  }
}

import type { Preview } from "../../Engine/Features/Renaming/protocol.ts";
import { TaskRunner } from "../../Engine/Threads/TaskRunner.ts";
import type { TaskTypes } from "../../Engine/Threads/protocol.ts";
import { toFailure, type Failure } from "../../Model/Failure.ts";
import type { NameRule } from "../../Model/NameRule.ts";
import type { Services } from "../Services.ts";

export type Outcome =
  | { kind: "names"; preview: Preview }
  | { kind: "bad-pattern"; detail: string }
  | { kind: "too-slow" }
  | { kind: "failed"; failure: Failure };

/** Resolves to nothing if a newer rule has been given since, or the batch is closed. */
export type Previewer = (rule: NameRule) => Promise<Outcome | undefined>;

/** How long the user's pattern may take for all the names. */
const PATTERN_TIMEOUT_MS = 3000;
/** Starting a thread is expensive, so an outdated preview gets this long to finish before its thread is ended. */
const OUTDATED_MS = 250;

/** Works out new names in a thread that can be ended, since a regular expression may run for ever. */
export class RenameService {
  private readonly tasks: TaskRunner<"renaming">;
  private lastBatch = 0;

  constructor({ platform }: Services) {
    this.tasks = platform.tasks("renaming");
  }

  begin(paths: string[], closed: AbortSignal): Previewer {
    const batch = ++this.lastBatch;
    let latest: NameRule | undefined;
    let running: { stop: AbortController; outcome: Promise<Outcome> } | undefined;
    return async (rule) => {
      latest = rule;
      const isWanted = (): boolean => latest === rule && !closed.aborted;
      if (running) {
        const { stop, outcome } = running;
        const timer = setTimeout(() => stop.abort(), OUTDATED_MS);
        await outcome;
        clearTimeout(timer);
      }
      if (!isWanted()) return undefined;
      const stop = new AbortController();
      running = { stop, outcome: this.preview({ batch, paths, rule }, AbortSignal.any([stop.signal, closed])) };
      const outcome = await running.outcome;
      return isWanted() ? outcome : undefined;
    };
  }

  private async preview(input: TaskTypes<"renaming", "preview">["input"], unwanted: AbortSignal): Promise<Outcome> {
    const tooSlow = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onProgress = (phase: "naming" | "checking"): void => {
      if (phase === "checking") clearTimeout(timer);
      else if (input.rule.isRegExp) timer = setTimeout(() => tooSlow.abort(), PATTERN_TIMEOUT_MS);
    };
    try {
      const signal = AbortSignal.any([unwanted, tooSlow.signal]);
      const result = await this.tasks.run("preview", input, { signal, onProgress });
      return "badPattern" in result
        ? { kind: "bad-pattern", detail: result.badPattern }
        : { kind: "names", preview: result };
    } catch (error) {
      if (tooSlow.signal.aborted) return { kind: "too-slow" };
      return { kind: "failed", failure: toFailure(error, input.paths[0] ?? "") };
    } finally {
      clearTimeout(timer);
    }
  }
}

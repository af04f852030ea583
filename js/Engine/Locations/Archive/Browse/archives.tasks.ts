import { serveTasks } from "../../../Threads/serveTasks.ts";
import { loadBrowsing } from "./loadBrowsing.ts";
import type { ArchiveTasks } from "./protocol.ts";

serveTasks<ArchiveTasks>({ guessNames: (path) => loadBrowsing().guessNames(path) });

import { serveTasks } from "../../Threads/serveTasks.ts";
import { guessNames } from "./guessNames.ts";
import type { ArchiveTasks } from "./protocol.ts";

serveTasks<ArchiveTasks>({ guessNames });

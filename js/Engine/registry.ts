/** The only file that names the parts of the Engine. The entry point of each thread installs the tables that it needs. */
import type { DragTasks } from "./Desktop/Clipboard/protocol.ts";
import type { DesktopTasks } from "./Desktop/FileManager/protocol.ts";
import type { PlaceTasks } from "./Desktop/Places/protocol.ts";
import type { ProgramTasks } from "./Desktop/Programs/protocol.ts";
import type { TrayTasks } from "./Desktop/Tray/protocol.ts";
import type { UpdateTasks } from "./Desktop/Update/protocol.ts";
import { mirrorJob } from "./Features/Compare/mirror.ts";
import type { CompareTasks } from "./Features/Compare/protocol.ts";
import { compressJob } from "./Features/Compress/compress.ts";
import { trashDuplicatesJob } from "./Features/Duplicates/trashDuplicates.ts";
import type { PreviewTasks } from "./Features/Preview/protocol.ts";
import { ownerColumn } from "./Features/Properties/ownerColumn.ts";
import type { PropertiesTasks } from "./Features/Properties/protocol.ts";
import type { RenamingTasks } from "./Features/Renaming/protocol.ts";
import { renameManyJob } from "./Features/Renaming/renameMany.ts";
import type { ThumbnailTasks } from "./Features/Thumbnails/protocol.ts";
import { folderSizeColumn } from "./Features/Usage/folderSizeColumn.ts";
import type { UsageTasks } from "./Features/Usage/protocol.ts";
import { basicJobs } from "./Jobs/Plans/basicJobs.ts";
import { archiveProvider } from "./Locations/Archive/archiveProvider.ts";
import { extractJob } from "./Locations/Archive/extract.ts";
import type { ArchiveTasks } from "./Locations/Archive/protocol.ts";
import { copyJob, moveJob } from "./Locations/Fetch/transferJobs.ts";
import { foundProvider } from "./Locations/Found/foundProvider.ts";
import { localProvider } from "./Locations/Local/localProvider.ts";
import type { TrashTasks } from "./Locations/Trash/TrashTasks.ts";
import { trashProvider } from "./Locations/Trash/trashProvider.ts";

/** The first that owns a location serves it. */
export const providers = [foundProvider, trashProvider, archiveProvider, localProvider];

export const finders = {
  search: { load: () => import("./Features/Search/search.finder.ts") },
  // A duplicate must not reach the trash without its check, and a difference is dragged to be copied.
  duplicates: {
    load: () => import("./Features/Duplicates/duplicates.finder.ts"),
    capabilities: { removal: "if-duplicate", dragActions: ["copy", "link"] },
  },
  compare: {
    load: () => import("./Features/Compare/compare.finder.ts"),
    capabilities: { dragActions: ["copy", "link"] },
  },
} as const;

export const columns = [ownerColumn, folderSizeColumn];

export const jobKinds = [
  copyJob,
  moveJob,
  ...basicJobs,
  extractJob,
  compressJob,
  renameManyJob,
  mirrorJob,
  trashDuplicatesJob,
];

/** The tasks that each NAME.tasks.ts serves, by its name. */
export interface TaskThreads {
  archives: ArchiveTasks;
  compare: CompareTasks;
  desktop: DesktopTasks;
  drag: DragTasks;
  places: PlaceTasks;
  preview: PreviewTasks;
  programs: ProgramTasks;
  properties: PropertiesTasks;
  renaming: RenamingTasks;
  thumbnails: ThumbnailTasks;
  trash: TrashTasks;
  tray: TrayTasks;
  update: UpdateTasks;
  usage: UsageTasks;
}

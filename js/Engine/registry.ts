/** The only file that names the parts of the Engine. The entry point of each thread installs the tables that it needs. */
import type { DragTasks } from "./Desktop/Clipboard/protocol.ts";
import type { DesktopTasks } from "./Desktop/FileManager/protocol.ts";
import type { PlaceTasks } from "./Desktop/Places/protocol.ts";
import type { ProgramTasks } from "./Desktop/Programs/protocol.ts";
import type { TrayTasks } from "./Desktop/Tray/protocol.ts";
import type { UpdateTasks } from "./Desktop/Update/protocol.ts";
import type { CompareTasks } from "./Features/Compare/protocol.ts";
import type { PreviewTasks } from "./Features/Preview/protocol.ts";
import type { PropertiesTasks } from "./Features/Properties/protocol.ts";
import type { RenamingTasks } from "./Features/Renaming/protocol.ts";
import type { ThumbnailTasks } from "./Features/Thumbnails/protocol.ts";
import type { UsageTasks } from "./Features/Usage/protocol.ts";
import type { ArchiveTasks } from "./Locations/Archive/Browse/protocol.ts";
import type { TrashTasks } from "./Locations/Trash/protocol.ts";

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

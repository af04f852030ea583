import { dirname } from "node:path";
import type { DropAction } from "../../Model/DropAction.ts";
import { isFolderLocation, lineageOf, TRASH } from "../../Model/Location.ts";
import type { ReaderPool } from "../Listing/ReaderPool.ts";
import { pagePacer } from "../pagePacer.ts";

/** Items from more folders than this are copied, rather than asking for the volume of each. */
const MOST_FOLDERS = 16;

export interface DragOrigin {
  isTrash: boolean;
  isArchive?: boolean;
  mayMove: boolean;
}

/** The items of one drag, which outlast the rows they came from, and what a drop would do with them. */
export class DraggedFiles {
  private readonly volumes = new Map<string, Promise<string | undefined>>();
  private readonly survey: Promise<{ items: Set<string>; folders: Set<string> }>;

  constructor(
    readonly paths: Promise<string[]>,
    private readonly origin: DragOrigin,
    private readonly readers: ReaderPool,
  ) {
    this.survey = paths.then(async (all) => {
      const survey = { items: new Set<string>(), folders: new Set<string>() };
      await pagePacer().inChunks(all.length, (from, to) => {
        for (const path of all.slice(from, to)) {
          survey.items.add(path);
          survey.folders.add(dirname(path));
        }
      });
      return survey;
    });
  }

  /** Whether a folder is one of the items, or inside one. */
  async holds(location: string): Promise<boolean> {
    const { items } = await this.survey;
    return lineageOf(location).some((folder) => items.has(folder));
  }

  /** Undefined where a drop does nothing. */
  async actionAt(location: string, asked: DropAction | undefined): Promise<DropAction | undefined> {
    const { isTrash, isArchive, mayMove } = this.origin;
    const { folders } = await this.survey;
    if (location === TRASH) return mayMove && !isTrash ? "trash" : undefined;
    if (!isFolderLocation(location) || (folders.size === 1 && folders.has(location))) return undefined;
    if ((await this.holds(location)) || (await this.readers.archiveOf(location).catch(() => undefined)))
      return undefined;
    if (isArchive && asked === "link") return undefined;
    if (isTrash) return asked === undefined || asked === "move" ? "move" : undefined;
    if (asked) return asked === "move" && !mayMove ? undefined : asked;
    if (!mayMove || folders.size > MOST_FOLDERS) return "copy";
    const [there, ...here] = await Promise.all([location, ...folders].map((folder) => this.volumeOf(folder)));
    return there !== undefined && here.every((volume) => volume === there) ? "move" : "copy";
  }

  /** A folder that cannot be asked counts as another volume, and the job reports what is wrong with it. */
  private volumeOf(folder: string): Promise<string | undefined> {
    const volume = this.volumes.get(folder) ?? this.readers.query("volumeOf", folder).catch(() => undefined);
    this.volumes.set(folder, volume);
    return volume;
  }
}

import { isAbsolute } from "node:path";
import type { Message } from "../../Data/dictionaries.ts";
import { FOLDER_CAPABILITIES, withoutWriting } from "../../Model/Capabilities.ts";
import { allows } from "../../Model/DropAction.ts";
import { urisIn } from "../../Model/FileUri.ts";
import { pathOfFile } from "../../Platform/draggedFile.ts";
import { DragExchange } from "../../Service/Drag/DragExchange.ts";
import { DraggedFiles } from "../../Service/Drag/DraggedFiles.ts";
import type { Services } from "../../Service/Services.ts";

/** What another program is dragging over the window. */
export class ForeignDrag {
  /** Empty if it is not files on this computer. */
  readonly paths: Promise<string[]>;
  private readonly byPermission = new Map<boolean, DraggedFiles>();
  private refused?: string;

  static isOf({ types }: DataTransfer): boolean {
    return types.includes("Files") || types.includes("text/uri-list");
  }

  constructor(
    transfer: DataTransfer,
    private readonly services: Services,
  ) {
    const exchange = services.use(DragExchange);
    exchange.withdraw();
    services.jobs.warmUp();
    const eventPaths = Array.from(transfer.files, pathOfFile);
    const isWhole = eventPaths.length > 0 && eventPaths.every((path) => isAbsolute(path));
    const exact = exchange.read().then((listed) => {
      this.refused = listed?.refused;
      return listed?.paths.length === eventPaths.length ? listed.paths : [];
    });
    this.paths = isWhole ? Promise.resolve(eventPaths) : exact;
  }

  /** `allowed` is the drag's `effectAllowed`, which changes with the modifier keys. */
  files(allowed: string): DraggedFiles {
    const mayMove = allows(allowed, "move");
    const { dragActions } = mayMove ? FOLDER_CAPABILITIES : withoutWriting(FOLDER_CAPABILITIES);
    const files = this.byPermission.get(mayMove) ?? new DraggedFiles(this.paths, dragActions, this.services.readers);
    this.byPermission.set(mayMove, files);
    return files;
  }

  /** Why the drop is refused, if it is. Must be called during the drop event, while its data can be read. */
  async refusal(transfer: DataTransfer): Promise<Message | undefined> {
    const [address] = urisIn(transfer.getData("text/uri-list"));
    const isEmpty = (await this.paths).length === 0;
    const name = this.refused ?? (isEmpty ? address?.slice(0, 200) : undefined);
    if (name !== undefined) return { key: "drag.notLocal", values: { name } };
    return isEmpty ? { key: "drag.noFile" } : undefined;
  }
}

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
    const told = Array.from(transfer.files, pathOfFile);
    const isWhole = told.length > 0 && told.every((path) => isAbsolute(path));
    const exact = exchange.read().then((listed) => {
      this.refused = listed?.refused;
      return listed?.paths.length === told.length ? listed.paths : [];
    });
    this.paths = isWhole ? Promise.resolve(told) : exact;
  }

  /** What its program allows changes with the keys that are held. */
  files(allowed: string): DraggedFiles {
    const mayMove = allows(allowed, "move");
    const { dragActions } = mayMove ? FOLDER_CAPABILITIES : withoutWriting(FOLDER_CAPABILITIES);
    const files = this.byPermission.get(mayMove) ?? new DraggedFiles(this.paths, dragActions, this.services.readers);
    this.byPermission.set(mayMove, files);
    return files;
  }

  /** Why the drop cannot be taken, if so. To be called during its event. */
  async objection(transfer: DataTransfer): Promise<Message | undefined> {
    const [address] = urisIn(transfer.getData("text/uri-list"));
    const isEmpty = (await this.paths).length === 0;
    const name = this.refused ?? (isEmpty ? address?.slice(0, 200) : undefined);
    if (name !== undefined) return { key: "drag.notLocal", values: { name } };
    return isEmpty ? { key: "drag.noFile" } : undefined;
  }
}

import type { CommandTable } from "../../Command/CommandTable.ts";
import { followClipboard } from "./followClipboard.ts";

export class DragAndDrop {
  constructor(commands: CommandTable) {
    followClipboard(commands.context.clipboard);
  }
}

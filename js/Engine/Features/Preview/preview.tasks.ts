import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { FailureError } from "../../../Model/Failure.ts";
import { serveTasks } from "../../Threads/serveTasks.ts";
import { contentOf } from "./contentOf.ts";
import { type Content, LIMITS, type PreviewTasks } from "./protocol.ts";
import { itemAt } from "./source.ts";

serveTasks<PreviewTasks>({
  async examine({ name, encoding, ...address }) {
    const item = await itemAt(address);
    const look = (): Content => {
      if (item.type === "file") return item.withBytes((source) => contentOf(source, name, encoding));
      if (item.type === "folder") return { kind: "folder", count: item.countItems(LIMITS.countedItems + 1) };
      return { kind: "refused", reason: item.type === "special" ? "special" : "unknown" };
    };
    return { content: look(), size: item.size, modified: item.modified };
  },
  async read({ offset, length, ...address }) {
    const item = await itemAt(address);
    if (item.type !== "file") throw new FailureError("unsupported", address.path);
    return item.withBytes((source) => source.read(offset, length));
  },
  pdfResource: ({ folder, name }) => readFileSync(join(__dirname, "pdf", folder, basename(name))),
});

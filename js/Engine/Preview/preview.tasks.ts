import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { serveTasks } from "../Tasks/serveTasks.ts";
import { contentOf } from "./contentOf.ts";
import { type Content, LIMITS, type PreviewTasks } from "./protocol.ts";
import { countItems, factsOf, withBytes } from "./source.ts";

serveTasks<PreviewTasks>({
  examine({ path, name, encoding }) {
    const { type, size, modified } = factsOf(path);
    const look = (): Content => {
      if (type === "folder") return { kind: "folder", count: countItems(path, LIMITS.countedItems + 1) };
      if (type === "special") return { kind: "refused", reason: "special" };
      return withBytes(path, (source) => contentOf(source, name, encoding));
    };
    return { content: look(), size, modified };
  },
  read: ({ path, offset, length }) => withBytes(path, (source) => source.read(offset, length)),
  pdfResource: ({ folder, name }) => readFileSync(join(__dirname, "pdf", folder, basename(name))),
});

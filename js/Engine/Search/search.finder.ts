import fs from "node:fs";
import { join } from "node:path";
import { decodeBytes, toFsPath } from "../../Model/Bytes.ts";
import { toFailure } from "../../Model/Failure.ts";
import { fold, nameMatcher } from "../../Model/TextMatch.ts";
import type { Finder } from "../Reader/Sources/Finder.ts";
import type { SearchDetail, SearchFinding } from "./protocol.ts";

export const finder: Finder<SearchDetail> = {
  repeatsWithinMs: 500,
  keepsRenamed: true,
  async find(finding, findings) {
    const matches = nameMatcher((finding as SearchFinding).text);
    const folders = [finding.folder];
    for (const place of folders) {
      try {
        for (const entry of fs.readdirSync(toFsPath(place), { withFileTypes: true, encoding: "buffer" })) {
          const name = decodeBytes(entry.name as unknown as Buffer);
          if (entry.isDirectory()) folders.push(join(place, name));
          if (matches(fold(name))) findings.add({ path: join(place, name), place });
        }
      } catch (error) {
        findings.unreadable(toFailure(error, place));
      }
      await findings.breathe();
    }
  },
};

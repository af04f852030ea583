import { createRequire } from "node:module";
import { findingOf } from "../../Model/Finding.ts";
import { TRASH } from "../../Model/Location.ts";
import { loadBrowsing } from "./Archive/Browse/loadBrowsing.ts";
import { locateInArchive } from "./Archive/locate.ts";
import { TrashSource } from "./Trash/TrashSource.ts";
import type { Finder } from "./Found/Finder.ts";
import { FolderSource } from "./Local/FolderSource.ts";
import { FoundSource } from "./Found/FoundSource.ts";
import type { Source } from "../Listing/Source.ts";

/** A finder is a bundle of its own, so that a thread that lists folders does not load it. */
export function loadFinder(kind: string): Finder {
  return (createRequire(__filename)(`./${kind}.finder.js`) as { finder: Finder }).finder;
}

export function sourceOf(location: string): Source {
  const finding = findingOf(location);
  if (finding) return new FoundSource(location, finding, loadFinder(finding.kind));
  if (location === TRASH) return new TrashSource();
  const place = locateInArchive(location);
  if (!place) return new FolderSource(location);
  const { ArchiveSource } = loadBrowsing();
  return new ArchiveSource(location, place.archive, place.inner);
}

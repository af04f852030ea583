import type { Findings } from "../../Locations/Found/Finder.ts";
import type { SearchDetail, SearchFinding } from "./protocol.ts";
import type { Results } from "./Results.ts";

/** One run of a search. */
export interface Hunt {
  search: SearchFinding;
  findings: Findings<SearchDetail>;
  results: Results;
}

/** The kernel's own folders hold nobody's files, and some in them never end. They are only searched from within. */
export const KERNEL_FOLDERS = process.platform === "linux" ? ["/proc", "/sys"] : [];

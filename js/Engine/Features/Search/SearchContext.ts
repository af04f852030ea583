import type { Findings } from "../../Locations/Found/Finder.ts";
import type { SearchDetail, SearchFinding } from "./protocol.ts";
import type { Results } from "./Results.ts";

/** One run of a search. */
export interface SearchContext {
  search: SearchFinding;
  findings: Findings<SearchDetail>;
  results: Results;
}

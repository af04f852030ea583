import { GitCompareArrows, Search, SearchX } from "lucide";

import type { MessageKey } from "../../Data/dictionaries.ts";
import type { SearchFinding } from "../../Engine/Features/Search/protocol.ts";
import { comparisonOf, namesOf } from "../../Model/Comparison.ts";
import { displayName } from "../../Model/DisplayName.ts";
import { type Finding, findingOf } from "../../Model/Finding.ts";
import { nameOf } from "../../Model/Location.ts";
import type { Services } from "../../Service/Services.ts";
import type { LocationLook } from "./describeLocation.ts";

export function describeFinding(location: string, { i18n }: Services): LocationLook {
  const finding = findingOf(location);
  if (!finding) return { label: location };
  const whenEmpty = { shape: SearchX, key: whyNothing(finding) };
  const comparison = comparisonOf(finding);
  if (comparison) {
    const tooltip = [comparison.folder, comparison.other].map(displayName).join("\n");
    return { label: i18n.translate("compare.title", namesOf(comparison)), shape: GitCompareArrows, tooltip, whenEmpty };
  }
  const label = i18n.translate(`${finding.kind}.title`, { name: nameOf(finding.folder) });
  return { label, shape: Search, tooltip: displayName(finding.folder), whenEmpty };
}

function whyNothing(finding: Finding): MessageKey {
  if (finding.kind !== "search") return `${finding.kind}.nothing`;
  const { withHidden, withIgnored } = finding as SearchFinding;
  if (withHidden) return withIgnored ? "search.nothing" : "search.nothingTracked";
  return withIgnored ? "search.nothingVisible" : "search.nothingOfEither";
}

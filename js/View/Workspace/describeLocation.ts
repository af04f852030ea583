import { GitCompareArrows, HardDrive, House, type IconNode, Search, Trash2 } from "lucide";
import { comparisonOf, namesOf } from "../../Model/Comparison.ts";
import { displayName } from "../../Model/DisplayName.ts";
import { findingOf } from "../../Model/Finding.ts";
import { isFolderLocation, nameOf, parentOf, TRASH } from "../../Model/Location.ts";
import { gvfsVolumeAt } from "../../Model/Places/volumes.ts";
import type { Services } from "../../Service/Services.ts";

export interface LocationLook {
  label: string;
  /** Only for a location that is more than a plain folder. */
  shape?: IconNode;
  /** The whole path, where there is one. */
  tooltip?: string;
}

/** What crumbs, tabs and panes call a location. */
export function describeLocation(location: string, { address, i18n }: Services): LocationLook {
  const finding = findingOf(location);
  const comparison = comparisonOf(finding);
  if (comparison) {
    const tooltip = [comparison.folder, comparison.other].map(displayName).join("\n");
    return { label: i18n.translate("compare.title", namesOf(comparison)), shape: GitCompareArrows, tooltip };
  }
  if (finding) {
    const label = i18n.translate(`${finding.kind}.title`, { name: nameOf(finding.folder) });
    return { label, shape: Search, tooltip: displayName(finding.folder) };
  }
  const tooltip = isFolderLocation(location) ? displayName(location) : undefined;
  if (location === TRASH) return { label: i18n.translate("command.showTrash"), shape: Trash2 };
  if (location === "/") return { label: i18n.translate("command.computer"), shape: HardDrive, tooltip };
  if (location === address.home) return { label: i18n.translate("command.home"), shape: House, tooltip };
  const isDrive = isFolderLocation(location) && (parentOf(location) === undefined || gvfsVolumeAt(location));
  return { label: displayName(nameOf(location)), shape: isDrive ? HardDrive : undefined, tooltip };
}

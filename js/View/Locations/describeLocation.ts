import { HardDrive, House, type IconNode, Trash2 } from "lucide";
import type { MessageKey } from "../../Data/dictionaries.ts";
import { displayName } from "../../Model/DisplayName.ts";
import { isPath, nameOf, parentOf } from "../../Model/Location.ts";
import { gvfsVolumeAt } from "../../Model/Places/volumes.ts";
import { type Scheme, schemeOf } from "../../Model/Schemes.ts";
import type { Services } from "../../Service/Services.ts";
import { describeFinding } from "./describeFinding.ts";

export interface LocationLook {
  label: string;
  /** Only for a location that is more than a plain folder. */
  shape?: IconNode;
  /** The whole path, where there is one. */
  tooltip?: string;
  whenEmpty?: { shape: IconNode; key: MessageKey };
  columnTitles?: Record<string, MessageKey>;
}

type Describe = (location: string, services: Services) => LocationLook;

const BY_SCHEME: Record<Scheme["id"], Describe> = {
  path: describeFolder,
  address: describeFolder,
  finding: describeFinding,
  trash: (_, { i18n }) => ({
    label: i18n.translate("command.showTrash"),
    shape: Trash2,
    whenEmpty: { shape: Trash2, key: "list.trashEmpty" },
    columnTitles: { modified: "column.deleted", place: "column.origin" },
  }),
};

/** A location's label and icon for breadcrumbs, tabs and panes, and any texts that its list overrides. */
export const describeLocation: Describe = (location, services) => BY_SCHEME[schemeOf(location).id](location, services);

function describeFolder(location: string, { address, i18n }: Services): LocationLook {
  const tooltip = displayName(location);
  if (location === "/") return { label: i18n.translate("command.computer"), shape: HardDrive, tooltip };
  if (location === address.home) return { label: i18n.translate("command.home"), shape: House, tooltip };
  const isDrive = isPath(location) && (parentOf(location) === undefined || gvfsVolumeAt(location));
  return { label: displayName(nameOf(location)), shape: isDrive ? HardDrive : undefined, tooltip };
}

/** Which columns the list has, and how wide they are. The name takes whatever room the others leave. */
import { type Column, COLUMNS } from "./Arrangement.ts";

export type ColumnChoices = Readonly<Record<string, { shown?: boolean; width?: number }>>;

export const OPTIONAL_COLUMNS = ["size", "modified", "type", "permissions", "owner"] as const;
export const COLUMN_WIDTH = { least: 48, most: 800 };

const USUAL_WIDTHS: Readonly<Record<Column, number>> = {
  name: 0,
  place: 220,
  note: 280,
  size: 100,
  modified: 196,
  type: 140,
  permissions: 104,
  owner: 96,
};
/** In a narrow pane the last of these is the first to go. */
const BY_IMPORTANCE: readonly Column[] = ["name", "note", "place", "size", "modified", "permissions", "owner", "type"];

export interface ShownColumn {
  column: Column;
  width: number;
  /** Its place by importance among those shown; the name has 0. */
  rank: number;
}

export function isAboutAccess(column: Column): boolean {
  return column === "permissions" || column === "owner";
}

export function isShown(column: Column, choices: ColumnChoices): boolean {
  return choices[column]?.shown ?? !isAboutAccess(column);
}

export function clampWidth(width: number): number {
  return Math.round(Math.max(COLUMN_WIDTH.least, Math.min(COLUMN_WIDTH.most, width)));
}

export function shownColumns(choices: ColumnChoices, isGathered: boolean, hasNotes = false): ShownColumn[] {
  const fixed: Partial<Record<Column, boolean>> = { name: true, place: isGathered, note: hasNotes };
  const shown = COLUMNS.filter((column) => fixed[column] ?? isShown(column, choices));
  const ranked = BY_IMPORTANCE.filter((column) => shown.includes(column));
  return shown.map((column) => ({
    column,
    width: clampWidth(choices[column]?.width ?? USUAL_WIDTHS[column]),
    rank: ranked.indexOf(column),
  }));
}

export function withChoice(choices: ColumnChoices, column: Column, choice: ColumnChoices[string]): ColumnChoices {
  return { ...choices, [column]: { ...choices[column], ...choice } };
}

/** "rwxr-xr-x", as `ls -l` writes it. */
export function permissionText(mode: number): string {
  const triplet = (shift: number, specialBit: number, special: string): string => {
    const bits = mode >> shift;
    const run = mode & specialBit ? (bits & 1 ? special : special.toUpperCase()) : bits & 1 ? "x" : "-";
    return (bits & 4 ? "r" : "-") + (bits & 2 ? "w" : "-") + run;
  };
  return triplet(6, 0o4000, "s") + triplet(3, 0o2000, "s") + triplet(0, 0o1000, "t");
}

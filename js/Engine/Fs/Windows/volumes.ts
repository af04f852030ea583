/** Asking Windows about its volumes. A volume is named by its top folder, with a backslash at the end. */
import { win32 } from "node:path";
import { bestEffort } from "../../../Model/Failure.ts";
import { checkedCall, INVALID_HANDLE, longPath, wideBuffer, wideText, windowsCall, plainPath } from "./calls.ts";

export const DRIVE_TYPE = { absent: 1, removable: 2, fixed: 3, network: 4, disc: 5 };

const VOLUME_FLAG = { accessRights: 8, namedStreams: 0x40000 };
/** Otherwise Windows asks the user to insert a disk. */
const FAIL_CRITICAL_ERRORS = 1;
const [LABEL_LENGTH, VOLUME_NAME_LENGTH, LONGEST_PATH] = [261, 50, 32_768];

const getDriveType = windowsCall("kernel32", "uint32_t GetDriveTypeW(str16)");
const setErrorMode = windowsCall("kernel32", "int SetThreadErrorMode(uint32_t, void *)");
const getInformation = checkedCall(
  "kernel32",
  "int GetVolumeInformationW(str16, void *, uint32_t, void *, void *, void *, void *, uint32_t)",
);
const getTop = checkedCall("kernel32", "int GetVolumePathNameW(str16, void *, uint32_t)");
const getName = checkedCall("kernel32", "int GetVolumeNameForVolumeMountPointW(str16, void *, uint32_t)");
const getTops = checkedCall("kernel32", "int GetVolumePathNamesForVolumeNameW(str16, void *, uint32_t, void *)");
const findFirstVolume = checkedCall("kernel32", "intptr_t FindFirstVolumeW(void *, uint32_t)", INVALID_HANDLE);
const findNextVolume = windowsCall("kernel32", "int FindNextVolumeW(intptr_t, void *, uint32_t)");
const findVolumeClose = windowsCall("kernel32", "int FindVolumeClose(intptr_t)");

export interface VolumeInformation {
  label: string;
  /** Such as "NTFS" or "FAT32". */
  fileSystem: string;
  hasAccessRights: boolean;
  hasStreams: boolean;
}

/** A `DRIVE_TYPE`. */
export function driveTypeOf(top: string): number {
  return getDriveType(top);
}

/** Throws for an empty reader, and for a drive that is locked or not formatted. */
export function volumeInformationOf(top: string): VolumeInformation {
  const [label, fileSystem, flags] = [wideBuffer(LABEL_LENGTH), wideBuffer(LABEL_LENGTH), new Uint32Array(1)];
  setErrorMode(FAIL_CRITICAL_ERRORS, null);
  getInformation(top, label, LABEL_LENGTH, null, null, flags, fileSystem, LABEL_LENGTH);
  const has = (flag: number): boolean => ((flags[0] ?? 0) & flag) !== 0;
  return {
    label: wideText(label),
    fileSystem: wideText(fileSystem),
    hasAccessRights: has(VOLUME_FLAG.accessRights),
    hasStreams: has(VOLUME_FLAG.namedStreams),
  };
}

/** Undefined where the volume does not answer, as some virtual drives do not. */
export function volumeAround(folder: string): VolumeInformation | undefined {
  return bestEffort(() => volumeInformationOf(volumeTopOf(folder)));
}

/** A drive's letter, a share, or the folder in which a volume is mounted. */
export function volumeTopOf(folder: string): string {
  const path = longPath(win32.join(folder, "\\"));
  // A junction can lead to a volume whose top is longer than the path.
  const top = wideBuffer(LONGEST_PATH);
  getTop(path, top, LONGEST_PATH);
  return plainPath(wideText(top));
}

/** The volume's GUID, in braces. */
export function volumeIdOf(top: string): string | undefined {
  const name = wideBuffer(VOLUME_NAME_LENGTH);
  getName(top, name, VOLUME_NAME_LENGTH);
  return /\{.+\}/.exec(wideText(name))?.[0];
}

/** For each volume that is mounted, its letter if it has one, and the folders that it is mounted in. */
export function topsByVolume(): string[][] {
  const [name, found] = [wideBuffer(VOLUME_NAME_LENGTH), [] as string[][]];
  const handle = findFirstVolume(name, VOLUME_NAME_LENGTH);
  do found.push(bestEffort(() => topsOf(wideText(name))) ?? []);
  while (findNextVolume(handle, name, VOLUME_NAME_LENGTH));
  findVolumeClose(handle);
  return found.filter((tops) => tops.length > 0);
}

function topsOf(volumeName: string): string[] {
  const list = wideBuffer(LONGEST_PATH);
  getTops(volumeName, list, LONGEST_PATH, new Uint32Array(1));
  const tops: string[] = [];
  for (let at = 0, top; (top = wideText(list, at)); at += (top.length + 1) * 2) tops.push(top);
  return tops;
}

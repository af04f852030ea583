// What a world's files look like at one moment, and what must hold for them at every moment.
import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import { tagsOf } from "../../support/tags.js";

export const TEMPORARY = /(^|\/)\.file-explorer-[^/]*\.part/;
const UP_TO_WORK = /^\/.*\/work\//;
const MODE = " (mode)";
const IN_TRASH = /\/\.?Trash(-\d+)?\/files\//;
const TRASH_ITSELF = /\/\.?Trash(-\d+)?(\/|$)/;
const TRASH_ITEM = /^(.*\/\.?Trash(?:-\d+)?)\/files\/([^/]+)$/;
const TRASH_RECORD = /^(.*\/\.?Trash(?:-\d+)?)\/info\/([^/]+)\.trashinfo$/;
const WHOLE_RECORD = /^\[Trash Info\]\nPath=.+\nDeletionDate=.+\n(.+\n)?$/;

/**
 * Every item in the world's files and trashes, with its content; and its mode or tags, if the scenario is about that.
 * The paths are the same wherever the drives are mounted.
 */
export function takeSnapshot(world, { withModes, withTags }) {
  const found = {};
  const visit = (key, path) => {
    const stats = fs.lstatSync(path);
    if (withModes && !TRASH_ITSELF.test(key)) found[key + MODE] = stats.mode.toString(8);
    if (withTags && stats.isFile()) found[key + MODE] = `${stats.mode.toString(8)} ${tagsOf(path)}`;
    if (stats.isFile()) found[key] = fs.readFileSync(path, "utf8");
    else if (stats.isSymbolicLink()) found[key] = `-> ${fs.readlinkSync(path).replace(UP_TO_WORK, "/work/")}`;
    else {
      found[key] = "folder";
      for (const name of fs.readdirSync(path))
        if (!name.startsWith("directorysizes")) visit(`${key}/${name}`, join(path, name));
    }
  };
  for (const [key, path] of Object.entries(world.folders)) if (fs.existsSync(path)) visit(key, path);
  return found;
}

/** What the user sees outside the trash. For a permanent deletion, which may empty the trash, its items count too. */
export function visible(snapshot, { isPermanent }) {
  const isShown = (path) => !TEMPORARY.test(path) && (!TRASH_ITSELF.test(path) || (isPermanent && IN_TRASH.test(path)));
  return Object.fromEntries(Object.entries(snapshot).filter(([path]) => isShown(path)));
}

export function withoutModes(snapshot) {
  return Object.fromEntries(Object.entries(snapshot).filter(([path]) => !path.endsWith(MODE)));
}

/** No file is partial or lost, and each item in a trash has its record. `start` and `result` frame the operation. */
export function checkInvariant(snapshot, { start, result, scenario }) {
  const isContent = ([path, content]) =>
    content !== "folder" && !path.endsWith(MODE) && (IN_TRASH.test(path) || !TRASH_ITSELF.test(path));
  const now = Object.entries(snapshot).filter((entry) => isContent(entry) && !TEMPORARY.test(entry[0]));
  const whole = new Set([...Object.values(start), ...Object.values(result)]);
  for (const [path, content] of now) assert(whole.has(content), `A partial file stands at ${path}`);
  for (const [origin, content] of Object.entries(start).filter(isContent)) {
    if (scenario.isPermanent && !(origin in result)) continue;
    // `onTheWay` lists, by origin, where else an item that moves in several steps may be found.
    const stops = scenario.onTheWay?.[origin.slice("/work/".length)]?.map((stop) => `/work/${stop}`) ?? [];
    const isRightPlace = (path) =>
      stops.includes(path) || start[path] === content || result[path] === content || IN_TRASH.test(path);
    assert(
      now.some(([path, found]) => found === content && isRightPlace(path)),
      `${origin} is lost`,
    );
  }
  for (const [item, trash, name] of matches(snapshot, TRASH_ITEM))
    assert(WHOLE_RECORD.test(snapshot[`${trash}/info/${name}.trashinfo`] ?? ""), `${item} has no whole record`);
}

export function orphanedRecords(snapshot) {
  return matches(snapshot, TRASH_RECORD)
    .filter(([, trash, name]) => !(`${trash}/files/${name}` in snapshot))
    .map(([record]) => record);
}

function matches(snapshot, pattern) {
  return Object.keys(snapshot)
    .map((path) => pattern.exec(path))
    .filter(Boolean);
}

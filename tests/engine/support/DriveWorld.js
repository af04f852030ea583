import { join } from "node:path";
import { writeTree } from "../../support/tree.js";
import { World } from "./World.js";

const HOME_TRASH = "../home/data/Trash";

/**
 * A world in which everything is on drives that can fail. The home folder, with the journal, is on SYSTEM. The files
 * are there too, or with `isApart` on FILES. With `hasOther`, the path "other" leads to a third drive, OTHER.
 */
export class DriveWorld extends World {
  /** By name, which is also that of the mount point. */
  drives = {};

  constructor({ isApart, hasOther, megabytes }) {
    super();
    this.media = join(this.root, "media");
    for (const name of ["SYSTEM", isApart && "FILES", hasOther && "OTHER"].filter(Boolean))
      this.drives[name] = this.drive({ megabytes }).plugIn(join(this.media, name));
    this.home = writeTree(join(this.drives.SYSTEM.place, "home"), {});
    this.state = join(this.home, "state");
    this.#followDrives();
    for (const folder of [this.work, this.other]) writeTree(folder, {});
  }

  at = (path) => {
    if (path.startsWith("/")) return path;
    if (path.startsWith(HOME_TRASH)) return this.trash + path.slice(HOME_TRASH.length);
    return /^other(\/|$)/.test(path) ? this.other + path.slice("other".length) : join(this.work, path);
  };

  write = ({ other, ...rest }, path = ".") => {
    if (other) writeTree(this.at(join(path, "other")), other);
    return writeTree(this.at(path), rest);
  };

  get folders() {
    return { ...super.folders, "/work/other": this.other };
  }

  flush() {
    for (const drive of Object.values(this.drives)) drive.flush();
  }

  /** Ends the engine, fails every drive and mounts it again. `survivals` says by name what has reached each. */
  async cutPower(survivals = {}) {
    await this.engine?.kill();
    this.engine = undefined;
    for (const [name, drive] of Object.entries(this.drives)) {
      const { place } = drive;
      drive.pullOut(survivals[name]);
      drive.plugIn(place);
    }
  }

  /** Plugs a drive in again. With `isElsewhere` it gets the other of two mount points, as after a clash of names. */
  bringBack(name, formerPlace, isElsewhere) {
    const [first, second] = [name, `${name}1`].map((folder) => join(this.media, folder));
    const otherPlace = formerPlace === first ? second : first;
    this.drives[name].plugIn(isElsewhere ? otherPlace : formerPlace);
    this.#followDrives();
  }

  #followDrives() {
    const { SYSTEM, FILES, OTHER } = this.drives;
    this.work = join((FILES ?? SYSTEM).place, "work");
    this.trash = FILES ? join(FILES.place, `.Trash-${process.getuid()}`) : join(this.home, "data/Trash");
    this.other = OTHER?.place ?? join(this.root, "unused");
  }
}

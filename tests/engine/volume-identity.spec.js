import { rewriteFor } from "../../js/Engine/Jobs/Journal/paths.ts";
import { volumeIdentityOf, isSameIdentity, nameOfVolume, volumeUuidIn } from "../../js/Engine/Fs/volumeIdentity.ts";
import { mountOf } from "../../js/Engine/Fs/mounts.ts";

const mount = (path, type, device) => ({ path, type, device, root: "/" });
const isSame = (first, second) => isSameIdentity(volumeIdentityOf(first), volumeIdentityOf(second));

function on(platform, look) {
  const real = Object.getOwnPropertyDescriptor(process, "platform");
  Object.defineProperty(process, "platform", { value: platform });
  try {
    return look();
  } finally {
    Object.defineProperty(process, "platform", real);
  }
}

describe("A volume", () => {
  const GVFS = mount("/run/user/7/gvfs", "fuse.gvfsd-fuse", "gvfsd-fuse");
  const shareOf = (name) => mountOf(`${GVFS.path}/${name}/folder/file`, [mount("/", "ext4", "/dev/sda"), GVFS]);

  it("is each share of GVfs by itself", () => {
    const [photos, films] = ["photos", "films"].map((share) => shareOf(`smb-share:server=nas,share=${share}`));
    expect([photos.path, nameOfVolume(photos)]).toEqual([`${GVFS.path}/smb-share:server=nas,share=photos`, "photos"]);
    expect([isSame(photos, { ...photos }), isSame(photos, films)]).toEqual([true, false]);
  });

  it("on a server is known by its address, wherever it is mounted", () => {
    const share = mount("/mnt/a", "fuse.sshfs", "me@nas:/srv");
    expect(isSame(share, mount("/mnt/b", "fuse.sshfs", "me@nas:/srv/"))).toBeTrue();
    expect(isSame(share, mount("/mnt/a", "fuse.sshfs", "me@other:/srv"))).toBeFalse();
  });

  it("whose driver gives only its own name is not looked for at other mount points", () => {
    const vault = mount("/mnt/a", "fuse.encfs", "encfs");
    expect([isSame(vault, { ...vault }), isSame(vault, { ...vault, path: "/mnt/b" })]).toEqual([true, false]);
  });

  it("with a UUID is not taken for one without at the same mount point", () => {
    expect(isSameIdentity({ uuid: "1", place: "vfat /mnt" }, { place: "vfat /mnt" })).toBeFalse();
    expect(isSameIdentity({ uuid: "1", fsid: "a", place: "" }, { fsid: "a", place: "elsewhere" })).toBeTrue();
  });

  it("on Windows is known by its serial number, and a share by its name", () =>
    on("win32", () => {
      expect(isSame(mount("E:\\", "", "77"), mount("F:\\", "", "77"))).toBeTrue();
      expect(isSame(mount("E:\\", "", "77"), mount("E:\\", "", "78"))).toBeFalse();
      expect(isSame(mount("\\\\NAS\\Photos\\", "", "1"), mount("\\\\nas\\photos\\", "", "2"))).toBeTrue();
    }));

  it("on macOS begins below /Volumes, and has the UUID that diskutil gives", () => {
    const tops = on("darwin", () => ["/Volumes/Card/DCIM/a", "/Users/me"].map((item) => mountOf(item, []).path));
    expect(tops).toEqual(["/Volumes/Card", "/"]);
    const facts = "<key>DiskUUID</key>\n\t<string>AA</string>\n\t<key>VolumeUUID</key>\n\t<string>0E-BB</string>";
    expect(volumeUuidIn(facts)).toBe("0E-BB");
  });
});

describe("After a remount", () => {
  it("a path follows the deepest mount point above it, and no other with a similar name", () => {
    const moves = [
      { path: "/mnt/a", to: "/mnt/b" },
      { path: "/mnt/a/inner", to: "/mnt/a/inner" },
    ];
    const rewrite = rewriteFor({ type: "remount", moves });
    expect(["/mnt/a", "/mnt/a/x", "/mnt/ab/x", "/mnt/a/inner/x"].map(rewrite)).toEqual([
      "/mnt/b",
      "/mnt/b/x",
      "/mnt/ab/x",
      "/mnt/a/inner/x",
    ]);
  });
});

/** @typedef {"tar.gz" | "deb" | "zip"} Format */
/**
 * @typedef {object} Target
 * @property {"linux" | "win" | "osx"} system As NW.js calls it.
 * @property {"linux" | "win32" | "darwin"} platform As Node calls it.
 * @property {"x64" | "arm64"} arch
 * @property {Format[]} formats
 */

/** @type {Record<Target["system"], Target>} */
export const TARGETS = {
  linux: { system: "linux", platform: "linux", arch: "x64", formats: ["tar.gz", "deb"] },
  win: { system: "win", platform: "win32", arch: "x64", formats: ["zip"] },
  osx: { system: "osx", platform: "darwin", arch: "arm64", formats: ["zip"] },
};

export { SCREEN } from "./display.js";
export { EMPTY_SPACE, Explorer } from "./explorer.js";
export { ownWindow, sharedWindow } from "./fixtures.js";
export { outputOf, run } from "./processes.js";
export { Session } from "./session.js";
export { file, files, link, namesIn, numberedFiles, percentEncode, readTree, toFsPath, writeTree } from "./tree.js";
export { eventually, until } from "./wait.js";
export { jpeg, png, sizeOfPng } from "./images.js";

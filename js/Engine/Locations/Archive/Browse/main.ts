/** The bundle "archives": all that looks inside an archive, for the threads that otherwise only read folders. */
export { ArchiveSource } from "./ArchiveSource.ts";
export { entryToPreview } from "./entryToPreview.ts";
export { guessNames } from "./guessNames.ts";

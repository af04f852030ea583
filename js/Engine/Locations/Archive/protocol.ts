/** The `detail` in the report of a folder inside an archive. It is about the whole archive. */
export interface ArchiveDetail {
  /** How many entries have been read. */
  count: number;
  /** How the names are read, where the archive does not say. */
  encoding?: string;
  /** The encoding is the user's choice, not a guess. */
  isChosen: boolean;
}

/** The options of a "configure" order for a folder inside an archive. */
export interface ArchiveOptions {
  encoding: string;
}

export interface GuessedNames {
  encoding: string;
  /** The first few that depend on the guess. */
  names: string[];
}

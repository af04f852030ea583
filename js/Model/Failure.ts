/** The small set of causes that every error is reduced to. Each has a sentence in every dictionary. */
export type FailureCode =
  | "not-found"
  | "denied"
  | "not-owner"
  | "no-modes"
  | "is-link"
  | "exists"
  | "not-a-folder"
  | "not-empty"
  | "no-space"
  | "too-large"
  | "read-only"
  | "busy"
  | "io"
  | "unreachable"
  | "link-loop"
  | "name-too-long"
  | "invalid-name"
  | "unsupported"
  | "into-itself"
  | "mount-point"
  | "no-trash"
  | "changed"
  | "changed-while-read"
  | "verify-failed"
  | "not-stored"
  | "copy-changed"
  | "unfinished"
  | "last-copy"
  | "no-program"
  | "damaged"
  | "archive-password"
  | "archive-method"
  | "archive-unsafe"
  | "archive-oversized"
  | "archive-entries"
  | "archive-special"
  | "in-archive"
  | "engine-stopped"
  | "unknown";

/** Plain data, so that it crosses threads and processes. `detail` is the system's own untranslated wording. */
export interface Failure {
  code: FailureCode;
  path: string;
  detail?: string;
}

/** What a thread or the engine sends about an error that nothing caught: its stack. */
export interface Fault {
  fault: string;
}

export class FailureError extends Error {
  readonly failure: Failure;

  constructor(code: FailureCode, path: string, detail?: string) {
    super(`${code}: ${path}`);
    this.failure = detail === undefined ? { code, path } : { code, path, detail };
  }
}

const CAUSE_OF_ERRNO: Readonly<Record<string, FailureCode>> = {
  ENOENT: "not-found",
  EACCES: "denied",
  EPERM: "denied",
  EEXIST: "exists",
  ENOTDIR: "not-a-folder",
  ENOTEMPTY: "not-empty",
  ENOSPC: "no-space",
  EDQUOT: "no-space",
  EFBIG: "too-large",
  EROFS: "read-only",
  EBUSY: "busy",
  ETXTBSY: "busy",
  EIO: "io",
  ENOTCONN: "unreachable",
  ESTALE: "unreachable",
  ENODEV: "unreachable",
  ETIMEDOUT: "unreachable",
  EHOSTDOWN: "unreachable",
  EHOSTUNREACH: "unreachable",
  ELOOP: "link-loop",
  ENAMETOOLONG: "name-too-long",
  EILSEQ: "invalid-name",
  ENOTSUP: "unsupported",
  EOPNOTSUPP: "unsupported",
  ENOSYS: "unsupported",
};

// Errors from Node belong to another JavaScript context than the page's, so these look at shape, not at class.
export function errnoOf(error: unknown): string | undefined {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : undefined;
}

/** The one place where anything thrown becomes a Failure. `path` is the file at fault unless the error names one. */
export function toFailure(error: unknown, path: string): Failure {
  if (typeof error !== "object" || error === null) return { code: "unknown", path, detail: String(error) };
  if ("failure" in error) return error.failure as Failure;
  const code = CAUSE_OF_ERRNO[errnoOf(error) ?? ""];
  if (code) return { code, path };
  return { code: "unknown", path, detail: "message" in error ? String(error.message) : "" };
}

import { asError } from "../util/async.js";
import { StoreError, StoreLockedError } from "./errors.js";

/** Words a failure of SQLite or of the file system. */
export function explain(label: string, cause: unknown): StoreError {
  const { code = "", message } = asError(cause) as NodeJS.ErrnoException;
  if (code.startsWith("SQLITE_BUSY")) {
    return new StoreLockedError(`${label} is already open, in this process or another`, cause);
  }
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code)) {
    return new StoreError("full", `${label} cannot be written: the disk is full`, cause);
  }
  // SQLite knows only ENOSPC as a full disk, and not a quota or a cap on the size of files.
  if (code === "SQLITE_IOERR_WRITE") {
    return new StoreError("full", `${label} cannot be written: the disk is full, over a quota or failing`, cause);
  }
  if (/^(SQLITE_(READONLY|PERM)|EROFS|EACCES|EPERM)/.test(code)) {
    return new StoreError("read-only", `${label} cannot be written: the file or its folder is read-only`, cause);
  }
  // SQLITE_ERROR is the code for whatever has no other, so only its words can tell that the table is gone or changed.
  const lacksTable = code === "SQLITE_ERROR" && /no (such table|such column|column named)/.test(message);
  if (lacksTable || /^SQLITE_(CORRUPT|NOTADB|IOERR_(SHORT_READ|CORRUPTFS))/.test(code)) {
    const remedy = "Restore it from a backup or move it aside, together with any -wal file beside it";
    return new StoreError("damaged", `${label} is damaged (${message}). ${remedy}`, cause);
  }
  return new StoreError("unavailable", `${label} cannot be used: ${message}`, cause);
}

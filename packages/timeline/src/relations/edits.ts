import { RelationType } from "../enums.js";
import type { MatrixEvent } from "../event/matrix-event.js";
import { isRecord } from "../json.js";

/** Whether an event is encrypted, and its plaintext is not known. */
export const isUnreadable = (event: MatrixEvent): boolean =>
  event.isEncrypted() && (event.getClearContent() === null || event.isDecryptionFailure());

/**
 * The specification's conditions for an edit.
 * @param isBundled The server attached it to the original, so it need not name it, and may be encrypted still.
 */
export function isValidEdit(edit: MatrixEvent, original: MatrixEvent, isBundled = false): boolean {
  if (edit.getSender() !== original.getSender() || edit.isState() || original.isState()) return false;
  if (edit.isRedacted() || original.isRelation(RelationType.Replace)) return false;
  if (original.isEncrypted() && !edit.isEncrypted() && edit.status === null) return false;
  if (isUnreadable(edit)) return isBundled;
  return (
    isRecord(edit.getOriginalContent()["m.new_content"]) &&
    (isUnreadable(original) || edit.getType() === original.getType())
  );
}

/** Whether one edit outranks another: by time, then by ID. Our own unsent edit is the newest there is. */
export function isNewerEdit(edit: MatrixEvent, other: MatrixEvent | null | undefined): boolean {
  if (!other) return true;
  const isLocal = edit.status !== null;
  if (isLocal !== (other.status !== null)) return isLocal;
  if (edit.getTs() !== other.getTs()) return edit.getTs() > other.getTs();
  return isLocal || (edit.getId() ?? "") > (other.getId() ?? "");
}

/** The edit that should show, among some events that relate to `original`. */
export function newestEdit(candidates: Iterable<MatrixEvent>, original: MatrixEvent): MatrixEvent | undefined {
  let newest: MatrixEvent | undefined;
  for (const edit of candidates) {
    if (edit.isRelation(RelationType.Replace) && isValidEdit(edit, original) && isNewerEdit(edit, newest)) {
      newest = edit;
    }
  }
  return newest;
}
